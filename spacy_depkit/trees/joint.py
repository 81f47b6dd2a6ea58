"""The probability that several arcs are all right.

Errors come in clusters, so the product of the arcs' confidences is too low. A Gumbel copula with
one parameter, `clustering`, runs from that product (at 1) towards the weakest arc's confidence.
It leaves a single arc's confidence as it is, and never rises when an arc is added.
"""

from collections.abc import Sequence

import numpy as np

from ..util.arrays import Floats, Ints

TINY = 1e-12


def joint_confidence(confidences: Sequence[float], clustering: float) -> float:
    if len(confidences) < 2:
        return confidences[0] if confidences else 1.0
    return float(joint_by_group(np.array(confidences), np.array([0]), clustering)[0])


def joint_by_group(confidences: Floats, starts: Ints, clustering: float) -> Floats:
    surprise = -np.log(np.clip(confidences, TINY, 1))
    return np.exp(-(np.add.reduceat(surprise**clustering, starts) ** (1 / clustering)))
