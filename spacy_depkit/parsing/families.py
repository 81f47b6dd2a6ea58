"""All that differs between neural and linear models, in one table."""

from collections.abc import Callable
from typing import NamedTuple

from thinc.api import Model

from ..models.linear.table import is_linear
from . import labelling
from .encoders.linear import LinearEncoder
from .encoders.neural import NeuralEncoder
from .encoders.protocol import Encoder
from .graph import learners as graph
from .tagging import TagSet
from .transition import learners as transition


class Family(NamedTuple):
    encoder: Callable[[Model, TagSet, float], Encoder]
    graph_learners: dict[str, graph.Learner]
    transition_learners: dict[str, transition.Learner]
    move_scorer: transition.MakeScorer
    learn_labels: labelling.Learner
    # Whether it reads sparse features, and learns without an optimizer.
    is_sparse: bool


NEURAL = Family(
    NeuralEncoder,
    graph.NEURAL_LEARNERS,
    transition.NEURAL_LEARNERS,
    transition.neural_moves,
    labelling.learn_by_gradient,
    is_sparse=False,
)
LINEAR = Family(
    LinearEncoder,
    graph.LINEAR_LEARNERS,
    transition.LINEAR_LEARNERS,
    transition.linear_moves,
    labelling.learn_online,
    is_sparse=True,
)


def family_of(model: Model) -> Family:
    return LINEAR if is_linear(model) else NEURAL
