"""Doubts about the input itself, which a parser takes for granted: its words, and its language."""

from functools import cache

import numpy as np
from spacy.tokens import Doc

from ..annotations.cuts import cut_doubts
from ..annotations.records import Record
from ..lang import language_data
from ..trees.structure import tree_starts
from ..util.arrays import Bools, Floats
from ..util.caches import StringCache

# A sentence is taken to be in the parser's language until the odds against that pass this.
FOREIGN_ODDS = 6.0
DOUBT_POWERS = np.linspace(1, 0.3, 36)


def input_probability(doc: Doc, record: Record) -> Floats | None:
    """For each token, that both words of its arc are cut right and are in the parser's language.
    None where there is no doubt."""
    heads, probability = record.parse.heads, language_probability(doc, record)
    if (doubts := cut_doubts(doc, record.orths)) is None:
        return probability
    cut_right = (1 - doubts) * (1 - doubts[heads] * (heads != np.arange(len(heads))))
    return cut_right if probability is None else cut_right * probability


def tempered(probability: Floats, power: float) -> Floats:
    """With each doubt raised to the power."""
    return probability if power == 1 else 1 - (1 - probability) ** power


def fit_doubt_power(probability: Floats, is_miscut: Bools) -> float:
    """A segmenter learns its training text by heart, and so doubts new text too little."""
    doubted = probability < 1

    def log_likelihood(power: float) -> float:
        cut_right = tempered(probability[doubted], power)
        return np.log(np.where(is_miscut[doubted], 1 - cut_right, cut_right).clip(1e-4)).sum()

    return float(max(DOUBT_POWERS, key=log_likelihood))


def language_probability(doc: Doc, record: Record) -> Floats | None:
    if not (odds_of := foreign_odds(record.origin.lang)):
        return None
    odds = odds_of(record.orths, doc.vocab.strings)
    if sum(filter((0.0).__lt__, odds)) <= FOREIGN_ODDS:
        return None
    sentences = np.cumsum(tree_starts(record.parse.heads)) - 1
    excess = np.bincount(sentences, odds) - FOREIGN_ODDS
    return np.exp(-excess.clip(0, 20), dtype=np.float32)[sentences]


@cache
def foreign_odds(lang: str) -> "StringCache[float] | None":
    odds = language_data(lang).foreign_odds
    return StringCache(odds) if odds else None
