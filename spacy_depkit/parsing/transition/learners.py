"""The ways in which the transition parser learns heads. They count from their sentence's start."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from thinc.api import Model

from ...models.scorers.moves import precompute
from ...models.softmax import set_cross_entropy
from ...transitions.instances import collect_instances
from ...transitions.scorer import MoveScorer
from ...transitions.system import System
from ...trees.completion import complete_tree
from ...util.arrays import Bools, Floats, Ints, run_slices

# From the head scorer, the words' rows, the sentences' lengths, and whether moves are scored as
# parts of a whole sequence.
MakeScorer = Callable[[Model, np.ndarray, Ints, bool], MoveScorer]


def neural_moves(scorer: Model, vectors: Floats, lengths: Ints, is_global: bool) -> MoveScorer:
    return precompute(scorer, vectors)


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


Learner = Callable[[OracleBatch, Model, np.ndarray], tuple[float, Floats]]
NEURAL_LEARNERS: dict[str, Learner] = {"maxent": OracleBatch.learn_network}
