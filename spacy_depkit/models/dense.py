"""A dense layer. It trains on BLAS, and predicts on the package's own matrix product."""

from collections.abc import Callable

import numpy as np
from thinc.api import Model

from ..util.arrays import Floats
from .kernels.product import Weights
from .packing import Packing, packed
from .weights import add_gradient, get_weights, set_random_weights


def Dense(nO: int | None = None, nI: int | None = None, *, gain: float = 1.0) -> Model:
    """`X @ W + b`. Initial weights have a standard deviation of `gain / sqrt(nI)`."""
    return Model(
        "dense",
        forward,
        init=init,
        dims={"nO": nO, "nI": nI},
        params={"W": None, "b": None},
        attrs={"gain": gain, "packing": Packing()},
    )


def forward(model: Model, X: Floats, is_train: bool) -> tuple[Floats, Callable]:
    def backprop(dY: Floats) -> Floats:
        add_gradient(model, "W", X.T @ dY)
        add_gradient(model, "b", dY.sum(axis=0))
        return dY @ get_weights(model, "W").T

    if not is_train:
        return packed(model, pack, (model, "W"), (model, "b"))(X), backprop
    Y = X @ get_weights(model, "W")
    Y += get_weights(model, "b")
    return Y, backprop


def pack(W: Floats, b: Floats, bits: int) -> Weights:
    return Weights(W, b, bits=bits)


def init(model: Model, X: Floats | None = None, Y: Floats | None = None) -> None:
    if X is not None:
        model.set_dim("nI", X.shape[1])
    nI, nO = model.get_dim("nI"), model.get_dim("nO")
    set_random_weights(model, "W", (nI, nO), model.attrs["gain"] / np.sqrt(nI))
    set_random_weights(model, "b", (nO,), 0)
