"""Decides where sentences start."""

from collections.abc import Sequence

import numpy as np
from spacy.pipeline import Sentencizer
from spacy.tokens import Doc

from ..util.arrays import Bools, Floats, Ints, run_lengths, run_slices
from ..util.columns import OPEN, STARTS
from ..util.words import Words, map_words, word_forms
from .boundaries import mark_kinds, settle_starts
from .words import find_words, with_starts

FINAL_PUNCTUATION = frozenset(Sentencizer.default_punct_chars)


def cut_pieces(
    sent_starts: Ints, start_probability: Floats, max_length: int, threshold: float = 0.5
) -> Bools:
    """Which words begin a piece to be parsed: a sentence, or part of one that is too long."""
    begins = (sent_starts == STARTS) | ((sent_starts == OPEN) & (start_probability > threshold))
    lengths = run_lengths(begins)
    if lengths.max(initial=0) > max_length:
        suitability = start_probability + (sent_starts == OPEN)
        for sentence in run_slices(lengths):
            start = sentence.start
            while sentence.stop - start > max_length:
                earliest = start + (max_length + 1) // 2
                start = earliest + suitability[earliest : start + max_length + 1].argmax()
                begins[start] = True
    return begins


def starts_at_spaces(by_doc: Sequence[Words], probability: Floats, odds: float) -> Floats:
    """The probability of a start, where it takes a space. Words that come apart say nothing."""
    touching = (words.touches_next for words in by_doc)
    factors = np.concatenate(
        [np.where(2 * own.sum() > len(own), odds * ~np.roll(own, 1), 1) for own in touching]
    )
    return factors * probability / np.maximum(factors * probability + 1 - probability, 1e-9)


def token_starts(doc: Doc, words: Words, starts_sentence: Bools) -> Bools:
    """Which tokens start a sentence. Whitespace stays with the sentence before, unless preset."""
    starts = doc.to_array("SENT_START") == STARTS
    starts[:1] = True
    if len(words.indices) == len(doc):
        return starts | starts_sentence
    is_started = np.diff(np.cumsum(starts)[words.indices], prepend=0) > 0
    starts[words.indices[starts_sentence & ~is_started]] = True
    return starts


def split_at_punctuation(doc: Doc) -> Doc:
    """A copy with starts after final punctuation, for a parser whose data showed it none."""
    words = find_words(doc)
    if not len(words.indices):
        return doc
    is_final = np.array([FINAL_PUNCTUATION.issuperset(form) for form in word_forms([doc])])
    follows_final = np.concatenate([[False], is_final[:-1]]) & ~is_final
    starts = settle_starts(
        words, map_words(mark_kinds(doc.lang_), [doc]), follows_final.astype(np.float32)
    )
    return with_starts(doc, words.indices[(starts > 0) & (words.sent_starts == OPEN)])
