"""A Doc as the models see it: its words, without whitespace tokens, and known sentence starts."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple, TypeVar

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model, Ops

from ..arrays import Bools, Floats, Ints
from ..caches import StringCache
from ..columns import OPEN, STARTS, read_columns, write_columns
from .layout import layout_starts

Value = TypeVar("Value")

# What a tok2vec may read beyond the lexeme.
TOKEN_ATTRS = ["NORM", "LEMMA", "POS", "TAG", "MORPH", "ENT_IOB", "ENT_TYPE"]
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


def find_words(doc: Doc) -> Words:
    """Read the preset sentence starts. Where they leave it open, the text's layout may decide."""
    if known := (remembered.get() or {}).get(id(doc)):
        return known
    is_space, presets, orths, spaces = read_columns(doc, "IS_SPACE", "SENT_START", "ORTH", "SPACY")
    indices, starts, touches = (is_space == 0).nonzero()[0], presets.view(np.int64), spaces == 0
    if len(indices) < len(doc):
        touches[:-1] &= is_space[1:] == 0
        # A sentence that starts on whitespace starts, for us, at the next word.
        is_started = np.diff(np.cumsum(starts == STARTS)[indices], prepend=0) > 0
        starts = np.where(is_started, STARTS, starts[indices])
        if len(indices):
            starts = np.where(starts == OPEN, layout_starts(doc, indices), starts)
        orths, touches = orths[indices], touches[indices]
    starts[:1], touches[-1:] = STARTS, False
    return Words(indices, starts, orths, touches)


def known_starts(docs: Sequence[Doc]) -> Ints:
    """The `sent_starts` of the Docs' words. Every encoder learns of boundaries in this way."""
    return np.concatenate([find_words(doc).sent_starts for doc in docs])


def map_words(cache: "StringCache[Value]", docs: Sequence[Doc]) -> list[Value]:
    """The cache's value for the text of each of the Docs' words."""
    values: list[Value] = []
    for doc in docs:
        values += cache(find_words(doc).orths, doc.vocab.strings)
    return values


def word_forms(docs: Sequence[Doc]) -> list[str]:
    return map_words(FORMS, docs)


def listeners_in(model: Model) -> list[Model]:
    """The layers that only hand on what another component has computed from the whole Doc."""
    return [node for node in model.walk() if hasattr(node, "upstream_name")]


def with_starts(doc: Doc, starts: Ints) -> Doc:
    """A copy of the Doc in which the tokens at `starts` begin sentences too."""
    presets = doc.to_array("SENT_START")
    presets[starts] = STARTS
    return write_columns(doc.copy(), SENT_START=presets)


def without_spaces(tok2vec: Model, ops: Ops | None = None) -> Model[list[Doc], list[Floats]]:
    """Hide whitespace tokens from `tok2vec`. Their own vectors are zero."""
    return Model(
        "without_spaces",
        forward,
        init=init,
        layers=[tok2vec],
        dims={"nO": tok2vec.maybe_get_dim("nO")},
        ops=ops,
    )


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[list[Floats], Callable]:
    tok2vec = model.layers[0]
    found = enumerate(map(find_words, docs))
    spaced = {i: words for i, words in found if len(words.indices) < len(docs[i])}
    if spaced and listeners_in(tok2vec):
        spaced = {}
    visible = [words_only(doc, spaced[i]) if i in spaced else doc for i, doc in enumerate(docs)]
    encoded, backprop_vectors = tok2vec(visible, is_train)
    # The tok2vec may be on another device.
    vectors: list[Any] = [model.ops.asarray(rows) for rows in encoded]
    for i, words in spaced.items():
        padded: Any = model.ops.alloc2f(len(docs[i]), vectors[i].shape[1])
        padded[words.indices] = vectors[i]
        vectors[i] = padded

    def backprop(d_vectors: list[Any]) -> list[Doc]:
        own = [d[spaced[i].indices] if i in spaced else d for i, d in enumerate(d_vectors)]
        return backprop_vectors([tok2vec.ops.asarray(rows) for rows in own])

    return vectors, backprop


def words_only(doc: Doc, words: Words) -> Doc:
    attrs = read_columns(doc, *TOKEN_ATTRS)[:, words.indices]
    # A line break after a word counts as the space it stands for.
    spaces = (~words.touches_next).tolist()
    copy = Doc(doc.vocab, words=FORMS(words.orths, doc.vocab.strings), spaces=spaces)
    return write_columns(
        copy, SENT_START=words.sent_starts, **dict(zip(TOKEN_ATTRS, attrs, strict=True))
    )


def init(model: Model, X: list[Doc] | None = None, Y: list[Floats] | None = None) -> None:
    model.layers[0].initialize(X=X)
    if width := model.layers[0].maybe_get_dim("nO"):
        model.set_dim("nO", width, force=True)
