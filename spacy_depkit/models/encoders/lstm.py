"""A bidirectional LSTM layer."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from thinc.api import Model

from ...util.arrays import Floats, Ints
from ..dense import Dense
from ..dropout import ByteDropout, dropout_mask
from ..kernels.recurrence import Direction, Recurrence
from ..packing import Packing, packed
from ..weights import add_gradient, get_weights, set_random_weights


class Steps(NamedTuple):
    """Sequences in step order: all first words, longest sequence first, then all second words."""

    data: Floats
    sizes: Ints


def BiLSTM(nO: int, nI: int) -> Model[Steps, Steps]:
    """Each direction has `nO / 2` units. The input is added to the output when the widths agree.

    The input and forget gates are coupled, which saves a quarter of the arithmetic. Dropout
    applies to the input and to the recurrent weights.
    """
    return Model(
        "bilstm",
        forward,
        init=init,
        layers=[ByteDropout(), Dense(3 * nO, nI)],
        dims={"nO": nO, "nI": nI},
        params={"U": None},
        attrs={"dropout_rate": 0.0, "packing": Packing()},
    )


def forward(model: Model, steps: Steps, is_train: bool) -> tuple[Steps, Callable]:
    if not is_train:
        return predict(model, steps), no_backprop
    dropout, to_gates = model.layers
    X, rate = steps.data, model.attrs["dropout_rate"]
    dropped, backprop_dropout = dropout(X, is_train)
    gates, backprop_gates = to_gates(dropped, is_train)
    U = get_weights(model, "U")
    mask = dropout_mask(U.shape, rate) if rate else None
    recurrence = Recurrence(
        gates.reshape(len(X), 2, -1), U if mask is None else U * mask, steps.sizes
    )
    Y = recurrence.outputs.reshape(len(X), -1)
    is_residual = Y.shape == X.shape

    def backprop(d_steps: Steps) -> Steps:
        dY = d_steps.data
        d_gates, dU = recurrence.backprop(dY.reshape(len(X), 2, -1))
        add_gradient(model, "U", dU if mask is None else dU * mask)
        dX = backprop_dropout(backprop_gates(d_gates.reshape(len(X), -1)))
        return Steps(dX + dY if is_residual else dX, steps.sizes)

    return Steps(X + Y if is_residual else Y, steps.sizes), backprop


def predict(model: Model, steps: Steps) -> Steps:
    X, to_gates, width = np.ascontiguousarray(steps.data), model.layers[1], model.get_dim("nO")
    Y = np.empty((len(X), width), dtype=np.float32)
    for direction in packed(model, pack, (to_gates, "W"), (to_gates, "b"), (model, "U")):
        direction.run(X, steps.sizes, Y)
    return Steps(Y, steps.sizes)


def pack(W: Floats, b: Floats, U: Floats, bits: int) -> list[Direction]:
    halves = zip(np.hsplit(W, 2), np.split(b, 2), U, strict=True)
    return [Direction(*own, is_backward=side == 1, bits=bits) for side, own in enumerate(halves)]


def no_backprop(d_steps: Steps) -> Steps:
    raise ValueError("The LSTM was run with is_train=False, so it has no gradient.")


def init(model: Model, X: Steps | None = None, Y: Steps | None = None) -> None:
    model.layers[1].initialize()
    units = model.get_dim("nO") // 2
    set_random_weights(model, "U", (2, units, 3 * units), 1 / np.sqrt(units))
