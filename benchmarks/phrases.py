"""Head rules and the PCFG on a folder of bracketed English trees."""

import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import common
import typer

import spacy_depkit
from spacy_depkit import Grammar, read_brackets
from spacy_depkit.classic.phrases.conversion import convert_files
from spacy_depkit.classic.phrases.grammar import START
from spacy_depkit.classic.phrases.head_rules import HeadRules
from spacy_depkit.classic.phrases.phrase import Phrase
from spacy_depkit.cli.convert import SUFFIXES
from spacy_depkit.formats.inputs import list_files

HELD_OUT_EVERY, MAX_WORDS = 6, 40


def brackets(phrase: Phrase, start: int = 0) -> Iterator[tuple[str, int, int]]:
    """The categories and spans of the phrases above the tags."""
    children = [child for child in phrase.children if isinstance(child, Phrase)]
    if children and phrase.category not in (START, "ROOT"):
        yield phrase.category, start, start + len(phrase.words)
    for child in children:
        yield from brackets(child, start)
        start += len(child.words)


def conversion_figures(files: list[Path]) -> dict[str, float]:
    sentences = list(convert_files(files, HeadRules()))
    labels = [word["deprel"] for sentence in sentences for word in sentence.words]
    agreement = common.test_scores(spacy_depkit.load(), sentences)
    return {
        "trees": len(sentences),
        "percent_labelled_dep": 100 * labels.count("dep") / len(labels),
        "same_head_as_bundled_parser": agreement["uas"],
        "same_arc_as_bundled_parser": agreement["las"],
    }


def grammar_figures(files: list[Path]) -> dict[str, float]:
    held_out = files[::HELD_OUT_EVERY]
    training = (tree for file in files if file not in held_out for tree in read_brackets(file))
    grammar = Grammar.from_trees(training, open_vocabulary=True)
    trees = [t for file in held_out for t in read_brackets(file) if len(t.words) <= MAX_WORDS]
    start = time.perf_counter()
    results = [grammar.parse(tree.words) for tree in trees]
    seconds = time.perf_counter() - start
    gold = Counter((i, b) for i, tree in enumerate(trees) for b in brackets(tree))
    found = Counter(
        (i, b) for i, result in enumerate(results) if result for b in brackets(result[0])
    )
    return {
        "held_out_trees": len(trees),
        "parsed": sum(result is not None for result in results),
        "bracket_f1": 200 * (gold & found).total() / (gold.total() + found.total()),
        "seconds_per_sentence": seconds / len(trees),
    }


def main(folder: Path) -> None:
    """The grammar is read off five files in six, and parses the others from their words alone."""
    files = list_files([folder], SUFFIXES)
    figures = conversion_figures(files) | grammar_figures(files)
    common.report({name: round(value, 2) for name, value in figures.items()})


if __name__ == "__main__":
    typer.run(main)
