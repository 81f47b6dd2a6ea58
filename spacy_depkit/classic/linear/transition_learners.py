"""The ways in which a linear transition parser learns heads."""

from functools import partial

import numpy as np
from thinc.api import Model

from ...parsing.transition.learners import Learner, OracleBatch
from ...transitions.instances import early_mistakes
from ...transitions.scorer import MoveScorer
from ...transitions.state import State
from ...util.arrays import NO_GRADIENT, Floats, Ints
from .learners import Averaging, ConfidenceWeighted, MaxEnt, Rival
from .learners import Learner as Rule
from .moves import LinearMoveScorer
from .table import current_weights, extractor, learn_choices, learner_of

BEAM_PERCEPTRON = "beam-perceptron"
CONFIDENCE_WEIGHTED = "confidence-weighted"


def linear_moves(
    table: Model, words: np.ndarray, lengths: Ints, is_global: bool, *, is_train: bool = False
) -> MoveScorer:
    extract = extractor(table, "moves", words, lengths)
    return LinearMoveScorer(extract, current_weights(table, is_train), is_global)


def learn_moves(
    batch: OracleBatch, table: Model, words: np.ndarray, rule: type[Rule]
) -> tuple[float, Floats]:
    """Each move is a choice of its own."""
    learner_of(table, rule)
    moves = linear_moves(table, words, batch.lengths, is_global=False, is_train=True)
    loss = sum(learn_choices(table, rule, *found) for found in batch.instances(moves))
    return loss, NO_GRADIENT


def learn_sequences(batch: OracleBatch, table: Model, words: np.ndarray) -> tuple[float, Floats]:
    """The perceptron on whole sequences, with early update. The loss counts the updates."""
    learner, width, updates = learner_of(table, Averaging), batch.beam_width, 0
    moves = linear_moves(table, words, batch.lengths, is_global=True, is_train=True)

    def features(path: list[State], first: int) -> Ints:
        found = moves.features_of(batch.system, [state.previous for state in path], first)
        return np.where(found < 0, found, found + [[state.move] for state in path])

    for first, tree, is_known in batch.sentences():
        for right, wrong in early_mistakes(batch.system, moves, first, tree, is_known, width):
            learner.step_towards(Rival(features(right, first), features(wrong, first), 0))
            updates += 1
    return updates, NO_GRADIENT


LINEAR_LEARNERS: dict[str, Learner] = {
    "maxent": partial(learn_moves, rule=MaxEnt),
    "perceptron": partial(learn_moves, rule=Averaging),
    CONFIDENCE_WEIGHTED: partial(learn_moves, rule=ConfidenceWeighted),
    BEAM_PERCEPTRON: learn_sequences,
}
