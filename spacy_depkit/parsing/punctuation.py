"""What quotes, brackets and final punctuation say about where a sentence can start."""

from collections.abc import Sequence

import numpy as np
from spacy.pipeline import Sentencizer
from spacy.strings import get_string_id
from spacy.tokens import Doc

from ..arrays import Bools, Floats, Ints
from ..columns import OPEN, STARTS, read_columns
from ..models.words import find_words, with_starts, word_forms

FINAL_PUNCTUATION = frozenset(Sentencizer.default_punct_chars)
# How a mark leans: bits for opening, for closing, and for taking its direction from its spacing,
# since German closes a quotation with the mark that English opens it with.
OPENS, CLOSES, GOES_BY_SPACING, TRAILS = 1, 2, 4, 8
KINDS = {
    OPENS: [*"([{（［｛「『《〈【„‚¿¡", "``"],
    CLOSES: [*")]}）］｝」』》〉】", "''"],
    OPENS | GOES_BY_SPACING: [*"“‘«‹"],
    CLOSES | GOES_BY_SPACING: [*"”’»›"],
    GOES_BY_SPACING: [*"\"'"],
    TRAILS: [*",;.!?，；。！？"],
}
KIND_OF = {get_string_id(mark): kind for kind, marks in KINDS.items() for mark in marks}


def leanings(doc: Doc, indices: Ints) -> tuple[Bools, Bools]:
    """Which words belong with the word after them, and which with the word before."""
    orths, spaces = read_columns(doc, "ORTH", "SPACY")[:, indices]
    kinds = np.array([KIND_OF.get(orth, 0) for orth in orths.tolist()], dtype=np.uint8)
    touches = np.zeros(len(indices) + 1, dtype=bool)
    touches[1:-1] = (spaces[:-1] == 0) & (indices[1:] - indices[:-1] == 1)
    before, after = touches[:-1], touches[1:].copy()
    # In `"safe".` the quote touches both of its neighbours, and still closes.
    after[:-1] &= kinds[1:] & (CLOSES | TRAILS) == 0
    by_spacing = (kinds & GOES_BY_SPACING != 0) & (before != after)
    opens = np.where(by_spacing, after, kinds & OPENS != 0)
    closes = np.where(by_spacing, before, kinds & CLOSES != 0) | (before & (kinds == TRAILS))
    return opens, closes


def settle_starts(docs: Sequence[Doc], start_probability: Floats) -> Floats:
    """No sentence begins with a closing mark or ends with an opening one. The probability of such
    a boundary moves to the outer side of the mark."""
    words = [find_words(doc) for doc in docs]
    opens, closes = np.hstack([leanings(d, w.indices) for d, w in zip(docs, words, strict=True)])
    sent_starts, n_words = np.concatenate([w.sent_starts for w in words]), len(opens)
    places, is_opened = np.arange(n_words), np.append(False, opens[:-1])
    can_start = ~(closes | is_opened) | (sent_starts == STARTS)
    earlier = np.maximum.accumulate(places * can_start)
    later = np.minimum.accumulate(np.where(can_start, places, n_words)[::-1])[::-1]
    moved = np.bincount(
        np.where(is_opened, earlier, later), start_probability * (sent_starts == OPEN), n_words + 1
    )
    return np.minimum(moved[:n_words], 1).astype(np.float32)


def split_at_punctuation(doc: Doc) -> Doc:
    """A copy with sentence starts, for a parser whose training data showed it none."""
    indices, sent_starts = find_words(doc)
    if not len(indices):
        return doc
    is_final = np.array([FINAL_PUNCTUATION.issuperset(form) for form in word_forms([doc])])
    starts = settle_starts([doc], np.append(False, is_final[:-1] & ~is_final[1:]).astype(float))
    return with_starts(doc, indices[(starts > 0) & (sent_starts == OPEN)])
