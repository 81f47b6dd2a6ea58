"""Thinc's layer normalization, with a prediction in one pass."""

from collections.abc import Callable

from thinc.api import Model
from thinc.layers import layernorm

from ..util.arrays import Floats
from .rows import normalize
from .weights import get_weights


def LayerNorm(nI: int) -> Model:
    layer = layernorm.LayerNorm(nI)
    layer.replace_callbacks(forward, init=layernorm.init)
    return layer


def forward(model: Model, X: Floats, is_train: bool) -> tuple[Floats, Callable]:
    if is_train:
        return layernorm.forward(model, X, is_train)  # type: ignore[arg-type, return-value]
    return normalize(X, get_weights(model, "G"), get_weights(model, "b")), lambda dY: dY
