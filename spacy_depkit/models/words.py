"""A Doc as the models see it: its words, without whitespace tokens, and known sentence starts."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model, Ops

from ..arrays import Floats, Ints
from ..columns import OPEN, STARTS, read_columns, write_columns
from .layout import layout_starts

# What a tok2vec may read beyond the lexeme.
TOKEN_ATTRS = ["NORM", "LEMMA", "POS", "TAG", "MORPH", "ENT_IOB", "ENT_TYPE"]


class Words(NamedTuple):
    """The index of each word in the Doc, and whether it STARTS or CONTINUES a sentence."""

    indices: Ints
    sent_starts: Ints


def find_words(doc: Doc) -> Words:
    """Read the preset sentence starts. Where they leave it open, the text's layout may decide."""
    is_space, presets = read_columns(doc, "IS_SPACE", "SENT_START").astype(np.int64)
    indices = np.flatnonzero(is_space == 0)
    starts = presets[indices]
    if 0 < len(indices) < len(doc):
        # A sentence that starts on whitespace starts, for us, at the next word.
        starts[np.diff(np.cumsum(presets == STARTS)[indices], prepend=0) > 0] = STARTS
        starts = np.where(starts == OPEN, layout_starts(doc, indices), starts)
    starts[:1] = STARTS
    return Words(indices, starts)


def known_starts(docs: Sequence[Doc]) -> Ints:
    """The `sent_starts` of the Docs' words. Every encoder learns of boundaries in this way."""
    return np.concatenate([find_words(doc).sent_starts for doc in docs])


def word_forms(docs: Sequence[Doc]) -> list[str]:
    """The texts of the Docs' words."""
    forms: list[str] = []
    for doc in docs:
        orths, is_space = read_columns(doc, "ORTH", "IS_SPACE")
        forms += map(doc.vocab.strings.__getitem__, orths[is_space == 0].tolist())
    return forms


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
    spaced = {i: find_words(doc) for i, doc in enumerate(docs) if doc.to_array("IS_SPACE").any()}
    if spaced and listeners_in(tok2vec):
        spaced = {}
    visible = [words_only(doc, spaced[i]) if i in spaced else doc for i, doc in enumerate(docs)]
    encoded, backprop_vectors = tok2vec(visible, is_train)
    # The tok2vec may be on another device.
    vectors: list[Any] = [model.ops.asarray(rows) for rows in encoded]
    for i, words in spaced.items():
        padded = model.ops.alloc2f(len(docs[i]), vectors[i].shape[1])
        padded[words.indices] = vectors[i]
        vectors[i] = padded

    def backprop(d_vectors: list[Floats]) -> list[Doc]:
        own = [d[spaced[i].indices] if i in spaced else d for i, d in enumerate(d_vectors)]
        return backprop_vectors([tok2vec.ops.asarray(rows) for rows in own])

    return vectors, backprop


def words_only(doc: Doc, words: Words) -> Doc:
    orths, spaces, *attrs = read_columns(doc, "ORTH", "SPACY", *TOKEN_ATTRS)[:, words.indices]
    # A line break after a word counts as the space it stands for.
    is_before_gap = np.diff(words.indices, append=len(doc)) > 1
    texts = [doc.vocab.strings[orth] for orth in orths.tolist()]
    copy = Doc(doc.vocab, words=texts, spaces=((spaces != 0) | is_before_gap).tolist())
    return write_columns(
        copy, SENT_START=words.sent_starts, **dict(zip(TOKEN_ATTRS, attrs, strict=True))
    )


def init(model: Model, X: list[Doc] | None = None, Y: list[Floats] | None = None) -> None:
    model.layers[0].initialize(X=X)
    if width := model.layers[0].maybe_get_dim("nO"):
        model.set_dim("nO", width, force=True)
