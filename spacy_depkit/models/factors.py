"""Classes whose scores are sums of shared outputs, so that treebanks learn from each other.

A factor is a named part of a class, such as `Case=Dat` of a tag, or `nmod` of `nmod:poss`. A shared
output layer scores factors, and each treebank adds those up for its own classes.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from thinc.api import Model

from ..util.arrays import Floats, run_starts

FACTORS = "factors"
Classes = Sequence[Sequence[str]]


def size_output(layer: Model, inventories: Sequence[Classes]) -> None:
    """Give the layer an output for each class of one inventory, or for each factor of several."""
    layer.attrs.pop(FACTORS, None)
    if len(inventories) > 1:
        layer.attrs[FACTORS] = sorted({f for own in inventories for parts in own for f in parts})
    layer.set_dim("nO", len(layer.attrs.get(FACTORS, inventories[0])), force=True)


def with_classes(scorer: Model, output: Model, classes: Callable[[], Iterable[Any]]) -> Model:
    """The scorer as one that scores these classes. `output` is its last layer."""
    if FACTORS not in output.attrs:
        return scorer
    places = {factor: place for place, factor in enumerate(output.attrs[FACTORS])}
    columns = [[places[factor] for factor in parts] for parts in classes()]
    attrs = {"columns": np.concatenate(columns), "counts": np.array(list(map(len, columns)))}
    return Model("with_classes", forward, layers=[scorer], attrs=attrs, ops=scorer.ops)


def forward(model: Model, X: Any, is_train: bool) -> tuple[Floats, Callable]:
    columns, counts = model.attrs["columns"], model.attrs["counts"]
    scores, backprop_scores = model.layers[0](X, is_train)

    def backprop(d_classes: Floats) -> Any:
        order = np.argsort(columns, kind="stable")
        used, firsts = np.unique(columns[order], return_index=True)
        d_scores, owners = np.zeros_like(scores), np.arange(len(counts)).repeat(counts)
        d_scores[:, used] = np.add.reduceat(d_classes[:, owners[order]], firsts, axis=1)
        return backprop_scores(d_scores)

    return np.add.reduceat(scores[:, columns], run_starts(counts), axis=1), backprop
