"""Lines up predicted sentences with gold ones, arc by arc."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np
from conllu import Token

from ..formats.sentence import EMPTY, Sentence, confidence_of
from ..trees.structure import crossing_arcs, is_tree
from ..util.arrays import Bools, Floats, Ints
from ..util.errors import DepkitError


@dataclass(frozen=True)
class JudgedArcs:
    """One value for each arc that counts. Heads are numbered as in CoNLL-U, and -1 is none."""

    sentences: Ints
    words: Ints
    gold_heads: Ints
    heads: Ints
    gold_labels: np.ndarray
    labels: np.ndarray
    # NaN where the prediction has none.
    confidence: Floats
    is_crossing: Bools

    @property
    def has_right_head(self) -> Bools:
        return self.heads == self.gold_heads

    @property
    def is_right(self) -> Bools:
        return self.has_right_head & (self.labels == self.gold_labels)


def judge(
    gold: Sequence[Sentence],
    predicted: Sequence[Sentence],
    *,
    punctuation: bool = True,
    subtypes: bool = True,
) -> JudgedArcs:
    """Words without a gold head and label are left out."""
    check_same_words(gold, predicted)
    arcs = []
    for number, (truth, guess) in enumerate(zip(gold, predicted, strict=True)):
        tree = np.array(truth.heads)
        crosses = crossing_arcs(tree) if is_tree(tree) else np.zeros(len(tree), dtype=bool)
        for word, (right, row) in enumerate(zip(truth.words, guess.words, strict=True)):
            if EMPTY in (right["head"], right["deprel"]) or (is_punctuation(right) > punctuation):
                continue
            head = int(row["head"]) if row["head"].isdecimal() else -1
            labels = label_of(right, subtypes), label_of(row, subtypes)
            confidence = checked_confidence(guess, row)
            arcs.append(
                (number, word, int(right["head"]), head, *labels, confidence, crosses[word])
            )
    if not arcs:
        raise DepkitError(f"{gold[0].source} has no gold arcs to score against.")
    return JudgedArcs(*map(np.array, zip(*arcs, strict=True)))


def label_of(row: Token, subtypes: bool) -> str:
    label = "root" if row["deprel"] == "ROOT" else row["deprel"]
    return label if subtypes else label.partition(":")[0]


def is_punctuation(row: Token) -> bool:
    if row["upos"] != EMPTY:
        return row["upos"] == "PUNCT" or row["deprel"].lower() in ("punct", "p")
    return all(unicodedata.category(character)[0] == "P" for character in row["form"])


def checked_confidence(sentence: Sentence, row: Token) -> float:
    try:
        confidence = confidence_of(row)
        if confidence is None or 0 <= confidence <= 1:
            return np.nan if confidence is None else confidence
    except ValueError:
        pass
    raise DepkitError(f"{sentence.place(row)}: Confidence must be a number from 0 to 1")


def check_same_words(gold: Sequence[Sentence], predicted: Sequence[Sentence]) -> None:
    for truth, guess in zip_longest(gold, predicted):
        if truth is None or guess is None:
            extra = truth or guess
            raise DepkitError(f"The files differ: the other ends before {extra.place()}.")
        for right, row in zip_longest(truth.words, guess.words):
            if not (right and row and right["form"] == row["form"]):
                found = " but ".join(map(describe, (truth, guess), (right, row)))
                raise DepkitError(f"The files' words differ: {found}.")


def describe(sentence: Sentence, row: Token | None) -> str:
    if row is None:
        return f"{sentence.place(sentence.words[-1])} ends the sentence"
    return f"{sentence.place(row)} has '{row['form']}'"
