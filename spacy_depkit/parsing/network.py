"""The frame that every parser's network shares."""

from collections.abc import Callable
from typing import Any

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model, Ops

from ..models.dense import Dense
from ..models.dropout import ByteDropout
from ..models.weights import CPU, on_cpu
from ..segmentation.words import find_words, words_only
from ..util.arrays import Floats, run_slices


def ParserModel(tok2vec: Model, **scorers: Model) -> Model[list[Doc], Floats]:
    """Map Docs to one vector per word, and hold the layers that score those vectors.

    What each scorer reads depends on decisions made from the one before (sentences, then heads,
    then labels), so the pipe calls them in turn through their refs. `tagger` is always there.
    """
    scorers["tagger"] = Dense(gain=0)
    return Model(
        "parser_model",
        forward,
        init=init,
        layers=[without_spaces(tok2vec, CPU), ByteDropout(), *map(on_cpu, scorers.values())],
        ops=CPU,
        refs={"tok2vec": tok2vec, **scorers},
    )


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[Floats, Callable]:
    encode, dropout = model.layers[:2]
    by_doc, backprop_encode = encode(docs, is_train)
    lengths = [len(doc) for doc in docs]
    is_word = np.zeros(sum(lengths), dtype=bool)
    for doc, rows in zip(docs, run_slices(np.array(lengths)), strict=True):
        is_word[rows][find_words(doc).indices] = True
    by_token = np.concatenate(by_doc) if len(docs) > 1 else by_doc[0]
    vectors, backprop_dropout = dropout(by_token if is_word.all() else by_token[is_word], is_train)

    def backprop(d_vectors: Floats) -> list[Doc]:
        d_tokens = np.zeros((len(is_word), d_vectors.shape[1]), dtype=np.float32)
        d_tokens[is_word] = backprop_dropout(d_vectors)
        return backprop_encode(np.split(d_tokens, np.cumsum(lengths)[:-1]))

    return vectors, backprop


def init(model: Model, X: list[Doc], Y: None = None) -> None:
    model.layers[0].initialize(X=X)
    vectors = model.predict(X)
    for scorer in model.layers[2:]:
        scorer.initialize(X=vectors)


def listeners_in(model: Model) -> list[Model]:
    """The layers that only hand on what another component has computed from the whole Doc."""
    return [node for node in model.walk() if hasattr(node, "upstream_name")]


def without_spaces(tok2vec: Model, ops: Ops | None = None) -> Model[list[Doc], list[Floats]]:
    """Hide whitespace tokens from `tok2vec`. Their own vectors are zero."""
    return Model(
        "without_spaces",
        encode_words,
        init=init_tok2vec,
        layers=[tok2vec],
        dims={"nO": tok2vec.maybe_get_dim("nO")},
        ops=ops,
    )


def encode_words(model: Model, docs: list[Doc], is_train: bool) -> tuple[list[Floats], Callable]:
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


def init_tok2vec(model: Model, X: list[Doc] | None = None, Y: list[Floats] | None = None) -> None:
    model.layers[0].initialize(X=X)
    if width := model.layers[0].maybe_get_dim("nO"):
        model.set_dim("nO", width, force=True)
