"""Gaussian noise on a copy of a layer's weights."""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any, cast

import numpy as np
from thinc.api import Model

from ...models.weights import get_weights
from ..linear.table import tables_in


def has_variances(model: Model) -> bool:
    return any(table.has_param("variance") for table in tables_in(model))


def noisy_copies(
    model: Model, sigma: float, random: np.random.Generator, *, by_variance: bool = False
) -> Iterator[Model]:
    """Yield one copy again and again, each time with new noise of deviation `sigma`, or of `sigma`
    times each weight's learned deviation. Hashed weights that no feature uses stay at zero."""
    # `Model.copy` would lose the refs.
    copy = deepcopy(model)
    parts = []
    for node in copy.walk():
        for name in node.param_names:
            if node.has_param(name) and name != "variance":
                node.set_param(name, cast(Any, get_weights(node, name).copy()))
                weights = get_weights(node, name).reshape(-1)
                used = np.flatnonzero(weights) if "variance" in node.param_names else slice(None)
                spread = np.sqrt(get_weights(node, "variance")[used]) if by_variance else 1
                parts.append(
                    (node, name, weights, used, weights[used].copy(), spread * np.float32(sigma))
                )
    while True:
        for node, name, weights, used, means, deviations in parts:
            weights[used] = means + random.standard_normal(len(means), np.float32) * deviations
            # A new view of the array tells the layer to pack it again.
            node.set_param(name, cast(Any, get_weights(node, name).view()))
        yield copy
