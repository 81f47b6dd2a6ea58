"""The frame that every parser's network shares."""

from collections.abc import Callable

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ..arrays import Floats, run_slices
from .dense import Dense
from .dropout import ByteDropout
from .weights import CPU, on_cpu
from .words import find_words, without_spaces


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
