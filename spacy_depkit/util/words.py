"""A Doc as the models see it: its words, without whitespace tokens, and known sentence starts."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, TypeVar

import numpy as np
from spacy.tokens import Doc

from .arrays import Bools, Ints, run_lengths
from .caches import StringCache
from .columns import STARTS, read_columns

Value = TypeVar("Value")
FORMS = StringCache(str)


class Words(NamedTuple):
    """For each word: its index in the Doc, whether it STARTS or CONTINUES a sentence, the hash of
    its text, and whether the next word follows without whitespace."""

    indices: Ints
    sent_starts: Ints
    orths: Ints
    touches_next: Bools

    @classmethod
    def concatenate(cls, parts: Sequence["Words"]) -> "Words":
        return parts[0] if len(parts) == 1 else cls(*map(np.concatenate, zip(*parts, strict=True)))

    def section(self, rows: slice) -> "Words":
        return Words._make(column[rows] for column in self)


# By a Doc's id. Several layers ask for its words, and reading them from spaCy is slow.
remembered: ContextVar[dict[int, Words] | None] = ContextVar("remembered", default=None)


@contextmanager
def remembering(docs: Sequence[Doc], words: Sequence[Words]) -> Iterator[None]:
    """The Docs must not change meanwhile."""
    earlier = remembered.set(dict(zip(map(id, docs), words, strict=True)))
    try:
        yield
    finally:
        remembered.reset(earlier)


def recall(doc: Doc) -> Words | None:
    return (remembered.get() or {}).get(id(doc))


def read_words(doc: Doc) -> Words:
    """With the sentence starts that are preset on the Doc."""
    if known := recall(doc):
        return known
    is_space, presets, orths, spaces = read_columns(doc, "IS_SPACE", "SENT_START", "ORTH", "SPACY")
    indices, starts, touches = (is_space == 0).nonzero()[0], presets.view(np.int64), spaces == 0
    if len(indices) < len(doc):
        touches[:-1] &= is_space[1:] == 0
        # A sentence that starts on whitespace starts, for us, at the next word.
        is_started = np.diff(np.cumsum(starts == STARTS)[indices], prepend=0) > 0
        starts = np.where(is_started, STARTS, starts[indices])
        orths, touches = orths[indices], touches[indices]
    starts[:1], touches[-1:] = STARTS, False
    return Words(indices, starts, orths, touches)


def segment_lengths(docs: Sequence[Doc]) -> Ints:
    """The stretches of words between known sentence starts. Encoders start afresh at each."""
    return run_lengths(np.concatenate([read_words(doc).sent_starts for doc in docs]) == STARTS)


def map_words(cache: "StringCache[Value]", docs: Sequence[Doc]) -> list[Value]:
    """The cache's value for the text of each of the Docs' words."""
    values: list[Value] = []
    for doc in docs:
        values += cache(read_words(doc).orths, doc.vocab.strings)
    return values


def word_forms(docs: Sequence[Doc]) -> list[str]:
    return map_words(FORMS, docs)
