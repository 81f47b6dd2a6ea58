"""Adds a projection of the Vocab's pretrained vectors to a word embedding."""

from collections.abc import Callable
from typing import Any, cast

from spacy.ml.staticvectors import StaticVectors
from spacy.tokens import Doc
from thinc.api import Model, to_numpy
from thinc.types import Ragged

from ...util.arrays import Floats
from ...util.errors import DepkitError


def with_static_vectors(embed: Model[list[Doc], Floats]) -> Model[list[Doc], Floats]:
    layers: list[Model] = [embed, StaticVectors(embed.get_dim("nO"), dropout=0.0)]
    return Model("with_static_vectors", forward, init=init, layers=layers)


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[Floats, Callable]:
    (embedded, backprop_embed), (static, backprop_static) = (
        f(docs, is_train) for f in model.layers
    )

    def backprop(dY: Floats) -> list[Doc]:
        backprop_static(
            Ragged(model.layers[1].ops.asarray(cast(Any, dY), dtype="float32"), static.lengths)
        )
        return backprop_embed(dY)

    return embedded + to_numpy(static.data), backprop


def init(model: Model, X: list[Doc] | None = None, Y: None = None) -> None:
    if not X or not X[0].vocab.vectors.size:
        raise DepkitError(
            "The encoder reads static vectors, and the pipeline has none. "
            "Name a pipeline that has them with --paths.vectors."
        )
    for layer in model.layers:
        layer.initialize(X=X)
