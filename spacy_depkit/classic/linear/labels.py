"""Linear label scores, from the arc and the tree around it."""

from collections.abc import Callable

import numpy as np
from thinc.api import Model

from ...util.arrays import Floats, Ints
from ..second_order.scorer import init_layers
from .arcs import or_root
from .features import NONE
from .table import extractor


def LinearLabelScorer(table: Model) -> Model[tuple[Ints, Ints, Ints], Floats]:
    """Has the inputs and outputs of the neural label scorer."""
    return Model("linear_labels", forward, init=init_layers, layers=[table], refs={"output": table})


def forward(model: Model, arcs: tuple[Ints, Ints, Ints], is_train: bool) -> tuple[Floats, Callable]:
    return model.layers[0](label_features(model, *arcs), is_train)


def label_features(model: Model, words: Ints, lengths: Ints, heads: Ints) -> Ints:
    dependents = np.arange(len(heads))
    # By head, and under each from left to right, so that siblings are neighbours.
    order = np.flatnonzero(heads != dependents)
    order = order[np.argsort(heads[order], kind="stable")]
    is_left = order < heads[order]
    are_siblings = (np.diff(heads[order]) == 0) & (is_left[1:] == is_left[:-1])
    # The extra place at the end is what NONE finds.
    before, after, leftmost, nearest_left, rightmost = np.full((5, len(heads) + 1), NONE)
    before[order[1:][are_siblings]] = order[:-1][are_siblings]
    after[order[:-1][are_siblings]] = order[1:][are_siblings]
    for ends, side, beyond in (
        (leftmost, is_left, before),
        (nearest_left, is_left, after),
        (rightmost, ~is_left, after),
    ):
        found = order[side & (beyond[order] == NONE)]
        ends[heads[found]] = found
    inner, outer = np.where(
        dependents < heads, [after[:-1], before[:-1]], [before[:-1], after[:-1]]
    )
    return extractor(model.layers[0], "labels", words, lengths)(
        *(dependents, or_root(heads, dependents), or_root(heads[heads], heads)),
        *(leftmost[:-1], after[leftmost[:-1]], rightmost[:-1]),
        *(inner, outer, leftmost[heads], nearest_left[heads]),
    )
