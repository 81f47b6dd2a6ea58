"""The transition parser's time per word by sentence length, and the cost of a beam of 8."""

import statistics
from pathlib import Path

import common
import spacy
import typer
from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import minibatch

from spacy_depkit.formats.reader import read_conllu

LENGTHS = (20, 200, 2000)
ROUNDS = 5


def as_sentences(nlp: Language, words: list[str], length: int) -> list[Doc]:
    groups = minibatch(words, length)
    return [Doc(nlp.vocab, words=group, sent_starts=[False] * len(group)) for group in groups]


def main(treebank: Path, model: Path) -> None:
    """Each figure is a ratio of times per word."""
    greedy = spacy.load(model)
    beam = spacy.load(model, config={"components.depkit_transition_parser.beam_width": 8})
    texts = common.raw_texts(gold := read_conllu(treebank))
    words = [form for sentence in gold for form in sentence.forms][:20_000]
    rounds = []
    for _ in range(ROUNDS):
        times = {
            n: common.seconds_per_word(greedy, as_sentences(greedy, words, n)) for n in LENGTHS
        }
        ratios = {
            f"{n} words against {LENGTHS[0]}": times[n] / times[LENGTHS[0]] for n in LENGTHS[1:]
        }
        wide, narrow = (common.seconds_per_word(nlp, texts) for nlp in (beam, greedy))
        rounds.append(ratios | {"beam of 8 against greedy": wide / narrow})
    common.report({key: round(statistics.median(r[key] for r in rounds), 2) for key in rounds[0]})


if __name__ == "__main__":
    typer.run(main)
