"""Classes whose scores are sums of shared outputs, so that treebanks learn from each other.

A factor is a named part of a class, such as `Case=Dat` of a tag, or `nmod` of `nmod:poss`. A shared
output layer scores factors, and each treebank adds those up for its own classes.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from thinc.api import Model

from ..util.arrays import Floats, run_starts
from .weights import get_weights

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


def add_class(output: Model, classes: Classes, like: int) -> None:
    """Widen a trained layer for the last of these classes, which starts with the scores of another.
    If the layer scores factors, the class's last factor is its own."""
    W, b = get_weights(output, "W"), get_weights(output, "b")
    mixing = np.eye(len(b))[:, [like]]
    if factors := output.attrs.get(FACTORS):
        new = [factor for factor in classes[-1] if factor not in factors]
        mixing = np.zeros((len(b), len(new)))
        mixing[:, -1] = np.isin(factors, classes[like]) * 1 - np.isin(factors, classes[-1])
        output.attrs[FACTORS] = [*factors, *new]
    columns, biases = W @ mixing, b @ mixing
    widened: dict[str, Any] = {"W": np.hstack([W, columns]), "b": np.append(b, biases)}
    # Thinc changes a dimension only of a layer that has no weights.
    for name in widened:
        output.set_param(name, None)
    output.set_dim("nO", len(widened["b"]), force=True)
    for name, weights in widened.items():
        output.set_param(name, weights.astype(np.float32))
