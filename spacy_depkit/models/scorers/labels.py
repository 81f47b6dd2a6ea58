"""Label scores for one chosen arc per word."""

from collections.abc import Callable

import numpy as np
from thinc.api import Model

from ...util.arrays import Floats, Ints
from ..dense import Dense
from ..dropout import ByteDropout
from ..rows import scatter_sum
from ..weights import add_gradient, get_weights, set_random_weights
from .arcs import N_BANDS, distance_bands


def LabelScorer(width: int) -> Model[tuple[Floats, Ints, Ints], Floats]:
    """Map (word vectors, sentence lengths, heads) to label scores, from the words and distance."""
    output = Dense(nI=width, gain=0)
    return Model(
        "label_scorer",
        forward,
        init=init,
        layers=[Dense(2 * width), ByteDropout(), output],
        dims={"width": width},
        params={"distances": None},
        refs={"output": output},
    )


def forward(
    model: Model, arcs: tuple[Floats, Ints, Ints], is_train: bool
) -> tuple[Floats, Callable]:
    X, _, heads = arcs
    to_roles, dropout, output = model.layers
    width = model.get_dim("width")
    bands = distance_bands(heads - np.arange(len(heads)))
    roles, backprop_roles = to_roles(X, is_train)
    linear = roles[heads, width:]
    linear += roles[:, :width]
    linear += get_weights(model, "distances").take(bands, axis=0)
    hidden, backprop_dropout = dropout(np.maximum(linear, 0, out=linear), is_train)
    scores, backprop_output = output(hidden, is_train)

    def backprop(d_scores: Floats) -> Floats:
        d_linear = backprop_dropout(backprop_output(d_scores)) * (linear > 0)
        add_gradient(model, "distances", scatter_sum(d_linear, bands, N_BANDS))
        return backprop_roles(np.hstack([d_linear, scatter_sum(d_linear, heads, len(X))]))

    return scores, backprop


def init(model: Model, X: Floats | None = None, Y: Floats | None = None) -> None:
    to_roles, _, output = model.layers
    to_roles.initialize(X=X)
    output.initialize()
    set_random_weights(model, "distances", (N_BANDS, model.get_dim("width")), 0)
