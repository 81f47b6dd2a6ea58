"""A parsed Doc as columns of CoNLL-U cells. Token by token, this takes as long as parsing."""

import unicodedata
from typing import NamedTuple

from spacy.tokens import Doc

from ..util.caches import StringCache
from ..util.columns import read_columns
from .sentence import CONFIDENCE, EMPTY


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


def normalized(text: str) -> str:
    """Universal Dependencies requires single spaces and composed characters."""
    return unicodedata.normalize("NFC", " ".join(text.split()))


def sorted_features(morph: str) -> str:
    """spaCy sorts features by case, which CoNLL-U does not."""
    return "|".join(sorted(morph.split("|"), key=lambda f: f.lower().partition("=")[0]))


text_cells = StringCache(lambda text: normalized(text) or EMPTY)
feature_cells = StringCache(lambda morph: sorted_features(morph) or EMPTY)


def read_cells(doc: Doc) -> Cells:
    table = read_columns(
        doc, "ORTH", "LEMMA", "POS", "TAG", "MORPH", "DEP", "HEAD", "IS_SPACE", "SPACY"
    )
    form, lemma, upos, xpos, feats, deprel = table[:6]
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
