"""The ways in which a label scorer learns."""

from collections.abc import Callable

import numpy as np
from thinc.api import Model

from ..arrays import NO_GRADIENT, Floats, Ints
from ..models.linear.labels import label_features
from ..models.linear.learners import Learner as Rule
from ..models.linear.table import learn_choices
from ..models.softmax import as_choices, cross_entropy

# The words' rows, the sentences' lengths, and the heads.
Arcs = tuple[np.ndarray, Ints, Ints]
Learner = Callable[[Model, Arcs, Ints, type[Rule]], tuple[float, Floats]]


def learn_by_gradient(
    scorer: Model, arcs: Arcs, classes: Ints, rule: type[Rule]
) -> tuple[float, Floats]:
    scores, backprop = scorer.begin_update(arcs)
    loss, d_scores = cross_entropy(scores, classes)
    return loss, backprop(d_scores)


def learn_online(
    scorer: Model, arcs: Arcs, classes: Ints, rule: type[Rule]
) -> tuple[float, Floats]:
    table = scorer.get_ref("output")
    choices = as_choices(classes, table.get_dim("nO"))
    return learn_choices(table, rule, label_features(scorer, *arcs), *choices), NO_GRADIENT
