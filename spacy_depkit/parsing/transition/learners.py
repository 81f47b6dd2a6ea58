"""The ways in which the transition parser learns heads. They count from their sentence's start."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from thinc.api import Model

from ...arrays import NO_GRADIENT, Bools, Floats, Ints, run_slices
from ...models.linear.learners import Averaging, ConfidenceWeighted, Learner, MaxEnt, Rival
from ...models.linear.moves import LinearMoveScorer
from ...models.linear.table import current_weights, extractor, learn_choices, learner_of
from ...models.softmax import set_cross_entropy
from ...transitions.instances import collect_instances, early_mistakes
from ...transitions.scorer import MoveScorer
from ...transitions.state import State
from ...transitions.system import System
from ...trees.completion import complete_tree

BEAM_PERCEPTRON = "beam-perceptron"
LINEAR_LEARNERS: dict[str, type[Learner]] = {
    "maxent": MaxEnt,
    "perceptron": Averaging,
    "confidence-weighted": ConfidenceWeighted,
    BEAM_PERCEPTRON: Averaging,
}


def linear_moves(
    table: Model, words: np.ndarray, lengths: Ints, *, is_global: bool, is_train: bool
) -> MoveScorer:
    extract = extractor(table, "moves", words, lengths)
    return LinearMoveScorer(extract, current_weights(table, is_train), is_global)


@dataclass(frozen=True)
class OracleBatch:
    """A batch's gold trees, and the system whose oracle turns them into moves."""

    system: System
    is_dynamic: bool
    lengths: Ints
    heads: Ints

    def sentences(self) -> Iterator[tuple[int, Ints, Bools]]:
        """Each one's first word, a whole tree for the oracle, and which of its arcs are gold."""
        for rows in run_slices(self.lengths):
            tree = complete_tree(self.heads[rows], projective=self.system.is_projective)
            yield rows.start, tree, tree == self.heads[rows]

    def instances(self, moves: MoveScorer) -> Iterator[tuple[Ints, Bools, Bools]]:
        return (
            collect_instances(self.system, moves, *s, self.is_dynamic) for s in self.sentences()
        )

    def learn_network(self, scorer: Model, vectors: Floats) -> tuple[float, Floats]:
        targets = []

        def pick_states(moves: MoveScorer) -> Ints:
            features, *masks = map(np.concatenate, zip(*self.instances(moves), strict=True))
            targets.extend(masks)
            return features

        scores, backprop = scorer.begin_update((vectors, pick_states))
        loss, d_scores = set_cross_entropy(scores, *targets)
        return loss, backprop(d_scores)

    def learn_moves(
        self, table: Model, words: np.ndarray, kind: type[Learner]
    ) -> tuple[float, Floats]:
        """Each move is a choice of its own."""
        learner_of(table, kind)
        moves = linear_moves(table, words, self.lengths, is_global=False, is_train=True)
        return sum(
            learn_choices(table, kind, *found) for found in self.instances(moves)
        ), NO_GRADIENT

    def learn_sequences(self, table: Model, words: np.ndarray, width: int) -> tuple[float, Floats]:
        """The perceptron on whole sequences, with early update. The loss counts the updates."""
        learner, updates = learner_of(table, Averaging), 0
        moves = linear_moves(table, words, self.lengths, is_global=True, is_train=True)

        def features(path: list[State], first: int) -> Ints:
            found = moves.features_of(self.system, [state.previous for state in path], first)
            return np.where(found < 0, found, found + [[state.move] for state in path])

        for first, tree, is_known in self.sentences():
            for right, wrong in early_mistakes(self.system, moves, first, tree, is_known, width):
                learner.step_towards(Rival(features(right, first), features(wrong, first), 0))
                updates += 1
        return updates, NO_GRADIENT
