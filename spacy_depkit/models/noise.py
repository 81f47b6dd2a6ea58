"""Gaussian noise on a copy of a layer's weights."""

from copy import deepcopy
from typing import Any, cast

import numpy as np
from thinc.api import Model

from .weights import get_weights


def noisy_copy(model: Model, sigma: float, random: np.random.Generator) -> Model:
    # `Model.copy` would lose the refs.
    copy = deepcopy(model)
    for node in copy.walk():
        for name in filter(node.has_param, node.param_names):
            weights = get_weights(node, name)
            noise = random.standard_normal(weights.shape, dtype=np.float32) * np.float32(sigma)
            node.set_param(name, cast(Any, weights + noise))
    return copy
