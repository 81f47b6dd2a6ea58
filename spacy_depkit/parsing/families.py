"""All that differs between a neural model and a linear one, as one table for each."""

from collections.abc import Callable, Collection
from typing import NamedTuple

import numpy as np
from thinc.api import Model

from ..models.softmax import cross_entropy
from ..util.arrays import Floats, Ints
from .encoder import Encoder, NeuralEncoder
from .graph import learners as graph
from .inventory import Inventory
from .transition import learners as transition

# The words' rows, the sentences' lengths, and the heads.
Arcs = tuple[np.ndarray, Ints, Ints]


class Family(NamedTuple):
    encoder: Callable[[Model, Inventory, float], Encoder]
    graph_learners: dict[str, graph.Learner]
    transition_learners: dict[str, transition.Learner]
    move_scorer: transition.MakeScorer
    # From the label scorer, the arcs, their right classes and the name of the heads' learner.
    learn_labels: Callable[[Model, Arcs, Ints, str], tuple[float, Floats]]
    # The transition learners that score whole sequences of moves.
    global_learners: Collection[str] = ()


def learn_labels(scorer: Model, arcs: Arcs, classes: Ints, learner: str) -> tuple[float, Floats]:
    scores, backprop = scorer.begin_update(arcs)
    loss, d_scores = cross_entropy(scores, classes)
    return loss, backprop(d_scores)


NEURAL = Family(
    NeuralEncoder,
    graph.NEURAL_LEARNERS,
    transition.NEURAL_LEARNERS,
    transition.neural_moves,
    learn_labels,
)
