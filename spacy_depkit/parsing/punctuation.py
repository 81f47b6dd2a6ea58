"""Sentence starts by final punctuation, for a parser whose training data showed it none."""

import numpy as np
from spacy.pipeline import Sentencizer
from spacy.tokens import Doc

from ..columns import OPEN
from ..models.words import find_words, with_starts, word_forms
from .boundaries import settle_starts

FINAL_PUNCTUATION = frozenset(Sentencizer.default_punct_chars)


def split_at_punctuation(doc: Doc) -> Doc:
    """A copy with the starts."""
    words = find_words(doc)
    if not len(words.indices):
        return doc
    is_final = np.array([FINAL_PUNCTUATION.issuperset(form) for form in word_forms([doc])])
    follows_final = np.concatenate([[False], is_final[:-1]]) & ~is_final
    starts = settle_starts(words, follows_final.astype(np.float32))
    return with_starts(doc, words.indices[(starts > 0) & (words.sent_starts == OPEN)])
