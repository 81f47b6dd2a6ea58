"""What quotes, brackets and final punctuation say about where a sentence can start."""

import numpy as np
from spacy.pipeline import Sentencizer
from spacy.strings import get_string_id
from spacy.tokens import Doc

from ..arrays import Bools, Floats
from ..columns import OPEN, STARTS
from ..models.words import Words, find_words, with_starts, word_forms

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
MARKS, KIND_OF_MARK = np.array(
    sorted((get_string_id(mark), kind) for kind, marks in KINDS.items() for mark in marks),
    np.uint64,
).T.copy()


def leanings(words: Words) -> tuple[Bools, Bools]:
    """Which words belong with the word after them, and which with the word before."""
    nearest = MARKS.searchsorted(words.orths) % len(MARKS)
    kinds = KIND_OF_MARK[nearest] * (MARKS[nearest] == words.orths)
    before, after = shifted(words.touches_next), words.touches_next.copy()
    # In `"safe".` the quote touches both of its neighbours, and still closes.
    after[:-1] &= kinds[1:] & (CLOSES | TRAILS) == 0
    by_spacing = (kinds & GOES_BY_SPACING != 0) & (before != after)
    opens = np.where(by_spacing, after, kinds & OPENS != 0)
    closes = np.where(by_spacing, before, kinds & CLOSES != 0) | (before & (kinds == TRAILS))
    return opens, closes


def shifted(flags: Bools) -> Bools:
    """Each word gets the flag of the word before."""
    return np.concatenate([[False], flags[:-1]])


def settle_starts(words: Words, start_probability: Floats) -> Floats:
    """No sentence begins with a closing mark or ends with an opening one. The probability of such
    a boundary moves to the outer side of the mark."""
    (opens, closes), sent_starts, n_words = leanings(words), words.sent_starts, len(words.orths)
    places, is_opened = np.arange(n_words), shifted(opens)
    can_start = ~(closes | is_opened) | (sent_starts == STARTS)
    earlier = np.maximum.accumulate(places * can_start)
    later = np.minimum.accumulate(np.where(can_start, places, n_words)[::-1])[::-1]
    moved = np.bincount(
        np.where(is_opened, earlier, later), start_probability * (sent_starts == OPEN), n_words + 1
    )
    return np.minimum(moved[:n_words], 1).astype(np.float32)


def split_at_punctuation(doc: Doc) -> Doc:
    """A copy with sentence starts, for a parser whose training data showed it none."""
    words = find_words(doc)
    if not len(words.indices):
        return doc
    is_final = np.array([FINAL_PUNCTUATION.issuperset(form) for form in word_forms([doc])])
    starts = settle_starts(words, (shifted(is_final) & ~is_final).astype(float))
    return with_starts(doc, words.indices[(starts > 0) & (words.sent_starts == OPEN)])
