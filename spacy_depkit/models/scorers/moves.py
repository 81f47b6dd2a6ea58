"""Scores for the moves of a transition parser's states."""

from collections.abc import Callable

import numpy as np
from thinc.api import Model

from ...transitions.scorer import MoveScorer
from ...util.arrays import Floats, Ints
from ..dense import Dense
from ..dropout import ByteDropout
from ..rows import gather_sum, scatter_sum
from ..weights import add_gradient, get_weights, set_random_weights
from .state_rows import SHARED_ROWS, SLOTS, NeuralMoveScorer

# Given a scorer with the present weights, picks the states to score by their rows of features.
StatePicker = Callable[[MoveScorer], Ints]


def StateScorer(width: int) -> Model[tuple[Floats, StatePicker], Floats]:
    """Map (word vectors, a picker of states) to the states' move scores.

    A word's product with the weights of each slot it can fill is computed once, so that a state
    costs only a sum of rows. Parsing skips the picker and calls `precompute`.
    """
    output = Dense(nI=width, gain=0)
    return Model(
        "state_scorer",
        forward,
        init=init,
        layers=[Dense(width), ByteDropout(), Dense(SLOTS * width, width, gain=0.5), output],
        dims={"width": width},
        params={"shared_rows": None},
        refs={"output": output},
    )


def precompute(model: Model, X: Floats) -> MoveScorer:
    return as_move_scorer(model, make_table(model, X, is_train=False)[0])


def as_move_scorer(model: Model, table: Floats) -> MoveScorer:
    output = model.get_ref("output")
    return NeuralMoveScorer(table, get_weights(output, "W"), get_weights(output, "b"))


def make_table(model: Model, X: Floats, is_train: bool) -> tuple[Floats, Callable]:
    to_hidden, dropout, to_slots, _ = model.layers
    linear, backprop_hidden = to_hidden(X, is_train)
    hidden, backprop_dropout = dropout(np.maximum(linear, 0), is_train)
    slots, backprop_slots = to_slots(hidden, is_train)

    def backprop(d_table: Floats) -> Floats:
        add_gradient(model, "shared_rows", d_table[:SHARED_ROWS])
        d_hidden = backprop_slots(d_table[SHARED_ROWS:].reshape(slots.shape))
        return backprop_hidden(backprop_dropout(d_hidden) * (linear > 0))

    word_rows = slots.reshape(-1, model.get_dim("width"))
    return np.vstack([get_weights(model, "shared_rows"), word_rows]), backprop


def forward(
    model: Model, inputs: tuple[Floats, StatePicker], is_train: bool
) -> tuple[Floats, Callable]:
    X, pick_states = inputs
    table, backprop_table = make_table(model, X, is_train)
    rows = pick_states(as_move_scorer(model, table))
    linear = gather_sum(table, rows)
    scores, backprop_output = model.get_ref("output")(np.maximum(linear, 0), is_train)

    def backprop(d_scores: Floats) -> Floats:
        d_linear = backprop_output(d_scores) * (linear > 0)
        return backprop_table(scatter_sum(d_linear, rows, len(table)))

    return scores, backprop


def init(model: Model, X: Floats | None = None, Y: Floats | None = None) -> None:
    to_hidden, _, to_slots, output = model.layers
    to_hidden.initialize(X=X)
    to_slots.initialize()
    output.initialize()
    set_random_weights(model, "shared_rows", (SHARED_ROWS, model.get_dim("width")), 0.05)
