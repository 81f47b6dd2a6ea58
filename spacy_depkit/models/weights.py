"""A model's parameters as the NumPy arrays that our layers compute with."""

from typing import Any, cast

import numpy as np
from thinc.api import Model, NumpyOps

from ..util.arrays import Floats

CPU: Any = NumpyOps()


def on_cpu(model: Model) -> Model:
    """Keep a layer's weights in main memory, even after `spacy.require_gpu()`."""
    for node in model.walk():
        node.ops = CPU
    return model


def get_weights(model: Model, name: str) -> Floats:
    return cast(Floats, model.get_param(name))


def add_gradient(model: Model, name: str, gradient: Floats) -> None:
    if "packing" in model.attrs:
        model.attrs["packing"].awaits_update = True
    model.inc_grad(name, cast(Any, gradient.astype(np.float32, copy=False)))


def set_random_weights(model: Model, name: str, shape: tuple[int, ...], deviation: float) -> None:
    weights = np.random.normal(0, deviation, shape).astype(np.float32)
    model.set_param(name, cast(Any, weights))


def in_halves(weights: Any) -> Any:
    """As 16-bit floats, if that loses nothing."""
    with np.errstate(over="ignore"):
        half = weights.astype(np.float16)
    return half if np.array_equal(half, weights) else weights
