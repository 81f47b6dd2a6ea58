"""A parsed Doc as columns of CoNLL-U cells. Token by token, this takes as long as parsing."""

import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from spacy.strings import StringStore
from spacy.tokens import Doc

from ..columns import read_columns
from .sentence import CONFIDENCE, EMPTY

MAX_CACHED = 50_000


class Cells(NamedTuple):
    """One value for each token, and `_` where the Doc has none."""

    form: list[str]
    lemma: list[str]
    upos: list[str]
    xpos: list[str]
    feats: list[str]
    deprel: list[str]
    # The item for MISC.
    confidence: list[str]
    # How many tokens further on the head is.
    head_offset: list[int]
    is_space: list[int]
    has_space: list[int]


class CellCache:
    """Cells by the hash of their string, which is the same in every vocabulary."""

    def __init__(self, convert: Callable[[str], str]) -> None:
        self._convert = convert
        self._cells: dict[int, str] = {}

    def __call__(self, keys: list[int], strings: StringStore) -> list[str]:
        if len(self._cells) > MAX_CACHED:
            self._cells = {}
        cells = self._cells
        for key in set(keys).difference(cells):
            cells[key] = self._convert(strings[key]) or EMPTY
        return [cells[key] for key in keys]


def normalized(text: str) -> str:
    """Universal Dependencies requires single spaces and composed characters."""
    return unicodedata.normalize("NFC", " ".join(text.split()))


def sorted_features(morph: str) -> str:
    """spaCy sorts features by case, which CoNLL-U does not."""
    return "|".join(sorted(morph.split("|"), key=lambda f: f.lower().partition("=")[0]))


text_cells, feature_cells = CellCache(normalized), CellCache(sorted_features)


def read_cells(doc: Doc) -> Cells:
    table = read_columns(
        doc, "ORTH", "LEMMA", "POS", "TAG", "MORPH", "DEP", "HEAD", "IS_SPACE", "SPACY"
    )
    form, lemma, upos, xpos, feats, deprel = table[:6].tolist()
    head_offset, is_space, has_space = table[6:].astype("int64").tolist()
    strings, confidence = doc.vocab.strings, doc._.dep_confidence or [None] * len(doc)
    return Cells(
        text_cells(form, strings),
        text_cells(lemma, strings),
        text_cells(upos, strings),
        text_cells(xpos, strings),
        feature_cells(feats, strings),
        text_cells(deprel, strings),
        [EMPTY if value is None else f"{CONFIDENCE}={value:.4f}" for value in confidence],
        head_offset,
        is_space,
        has_space,
    )
