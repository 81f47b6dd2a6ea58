"""The ways in which the transition parser learns heads. They count from their sentence's start."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
from thinc.api import Model

from ...arrays import NO_GRADIENT, Bools, Floats, Ints, run_slices
from ...models.linear.learners import Averaging, ConfidenceWeighted, MaxEnt, Rival
from ...models.linear.learners import Learner as Rule
from ...models.linear.moves import LinearMoveScorer
from ...models.linear.table import current_weights, extractor, learn_choices, learner_of
from ...models.scorers.moves import precompute
from ...models.softmax import set_cross_entropy
from ...transitions.instances import collect_instances, early_mistakes
from ...transitions.scorer import MoveScorer
from ...transitions.state import State
from ...transitions.system import System
from ...trees.completion import complete_tree

BEAM_PERCEPTRON = "beam-perceptron"
CONFIDENCE_WEIGHTED = "confidence-weighted"

# From the head scorer, the words' rows, the sentences' lengths, and whether moves are scored as
# parts of a whole sequence.
MakeScorer = Callable[[Model, np.ndarray, Ints, bool], MoveScorer]


def neural_moves(scorer: Model, vectors: Floats, lengths: Ints, is_global: bool) -> MoveScorer:
    return precompute(scorer, vectors)


def linear_moves(
    table: Model, words: np.ndarray, lengths: Ints, is_global: bool, *, is_train: bool = False
) -> MoveScorer:
    extract = extractor(table, "moves", words, lengths)
    return LinearMoveScorer(extract, current_weights(table, is_train), is_global)


@dataclass(frozen=True)
class OracleBatch:
    """A batch's gold trees, and the system whose oracle turns them into moves."""

    system: System
    is_dynamic: bool
    beam_width: int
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
        self, table: Model, words: np.ndarray, rule: type[Rule]
    ) -> tuple[float, Floats]:
        """Each move is a choice of its own."""
        learner_of(table, rule)
        moves = linear_moves(table, words, self.lengths, is_global=False, is_train=True)
        loss = sum(learn_choices(table, rule, *found) for found in self.instances(moves))
        return loss, NO_GRADIENT

    def learn_sequences(self, table: Model, words: np.ndarray) -> tuple[float, Floats]:
        """The perceptron on whole sequences, with early update. The loss counts the updates."""
        learner, width, updates = learner_of(table, Averaging), self.beam_width, 0
        moves = linear_moves(table, words, self.lengths, is_global=True, is_train=True)

        def features(path: list[State], first: int) -> Ints:
            found = moves.features_of(self.system, [state.previous for state in path], first)
            return np.where(found < 0, found, found + [[state.move] for state in path])

        for first, tree, is_known in self.sentences():
            for right, wrong in early_mistakes(self.system, moves, first, tree, is_known, width):
                learner.step_towards(Rival(features(right, first), features(wrong, first), 0))
                updates += 1
        return updates, NO_GRADIENT


Learner = Callable[[OracleBatch, Model, np.ndarray], tuple[float, Floats]]
NEURAL_LEARNERS: dict[str, Learner] = {"maxent": OracleBatch.learn_network}
LINEAR_LEARNERS: dict[str, Learner] = {
    "maxent": partial(OracleBatch.learn_moves, rule=MaxEnt),
    "perceptron": partial(OracleBatch.learn_moves, rule=Averaging),
    CONFIDENCE_WEIGHTED: partial(OracleBatch.learn_moves, rule=ConfidenceWeighted),
    BEAM_PERCEPTRON: OracleBatch.learn_sequences,
}
