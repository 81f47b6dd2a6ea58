"""The linear models' counterpart to `parsing.families.NEURAL`."""

from thinc.api import Model

from ...models.softmax import as_choices
from ...parsing.families import Arcs, Family
from ...util.arrays import NO_GRADIENT, Floats, Ints
from . import graph_learners, transition_learners
from .encoder import LinearEncoder
from .labels import label_features
from .learners import ConfidenceWeighted, MaxEnt
from .table import learn_choices


def learn_labels(scorer: Model, arcs: Arcs, classes: Ints, learner: str) -> tuple[float, Floats]:
    table = scorer.get_ref("output")
    rule = ConfidenceWeighted if learner == transition_learners.CONFIDENCE_WEIGHTED else MaxEnt
    choices = as_choices(classes, table.get_dim("nO"))
    return learn_choices(table, rule, label_features(scorer, *arcs), *choices), NO_GRADIENT


LINEAR = Family(
    LinearEncoder,
    graph_learners.LINEAR_LEARNERS,
    transition_learners.LINEAR_LEARNERS,
    transition_learners.linear_moves,
    learn_labels,
    global_learners=[transition_learners.BEAM_PERCEPTRON],
)
