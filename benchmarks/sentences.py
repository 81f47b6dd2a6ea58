"""Sentence F1 on edited prose: a bracketed treebank's sentences, joined into running paragraphs."""

import re
from collections.abc import Iterable
from itertools import accumulate, pairwise
from pathlib import Path

import common
import typer
from spacy.language import Language
from spacy.util import minibatch

from spacy_depkit.classic.phrases.brackets import read_brackets
from spacy_depkit.classic.phrases.phrase import Phrase
from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.evaluation.alignment import characters_of

SENTENCES_PER_PARAGRAPH = 5
# The Penn tags of tokens that touch the next one, or the one before.
OPENING = {"``", "-LRB-", "$", "HYPH"}
CLOSING = {"''", "-RRB-", ".", ",", "POS", "HYPH"}
CLITIC = re.compile(r"n['’]t|['’](s|re|ve|ll|d|m)|[:;%]")
FINAL_PUNCTUATION = re.compile(r"[.?!]\W*$")


def text_of(tree: Phrase) -> str:
    leaves = [(p.category, p.words[0]) for p in tree.phrases() if isinstance(p.children[0], str)]
    text = leaves[0][1]
    for (before, _), (tag, word) in pairwise(leaves):
        touches = before in OPENING or tag in CLOSING or CLITIC.fullmatch(word)
        text += word if touches else f" {word}"
    return text


def spans(sentences: Iterable[str]) -> set[tuple[int, int]]:
    return set(pairwise(accumulate((len(characters_of(s)) for s in sentences), initial=0)))


def f1(nlp: Language, articles: list[list[str]]) -> float:
    paragraphs = [p for article in articles for p in minibatch(article, SENTENCES_PER_PARAGRAPH)]
    gold = spans(sentence for paragraph in paragraphs for sentence in paragraph)
    found = spans(s.text for doc in nlp.pipe(map(" ".join, paragraphs)) for s in doc.sents)
    return round(200 * len(gold & found) / (len(gold) + len(found)), 1)


def main(folder: Path, model: str | None = None) -> None:
    """Headlines and datelines have no mark at their end, so the score is also given without."""
    articles = [list(map(text_of, read_brackets(file))) for file in sorted(folder.glob("*.ptb"))]
    punctuated = [list(filter(FINAL_PUNCTUATION.search, article)) for article in articles]
    nlp = load_pipeline(model)
    common.report({"all": f1(nlp, articles), "with_final_punctuation": f1(nlp, punctuated)})


if __name__ == "__main__":
    typer.run(main)
