"""What a cascade's effort means, on held-out data: which sentences go on, and with what result."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from .thresholds import Judged, Tally

N_BOUNDS, N_TALLIES = 101, 11


def fit_bounds(expected_errors: Floats) -> list[float]:
    """At even steps of effort, the expected errors per word that this share of the words pass."""
    return np.quantile(expected_errors, np.linspace(1, 0, N_BOUNDS)).tolist()


def bound_at(bounds: Sequence[float], effort: float) -> float:
    if effort in (0, 1):
        return -math.inf if effort else math.inf
    return float(np.interp(effort, np.linspace(0, 1, len(bounds)), bounds))


class Opinion(NamedTuple):
    """One parser's arcs, each with the errors per word that the first expected in its sentence."""

    arcs: Judged
    expected_errors: Floats


class EffortTallies(NamedTuple):
    """A Tally's counts at even steps of effort."""

    labels: Sequence[str]
    kept: Floats
    right: Floats

    @classmethod
    def of(cls, first: Opinion, second: Opinion, bounds: Sequence[float]) -> "EffortTallies":
        both = Judged(*map(np.concatenate, zip(first.arcs, second.arcs, strict=True)))
        tallies = []
        for effort in np.linspace(0, 1, N_TALLIES):
            bound = bound_at(bounds, effort)
            stands = np.append(first.expected_errors <= bound, second.expected_errors > bound)
            tallies.append(Tally.of(both._replace(weights=both.weights * stands)))
        labels, kept, right = zip(*tallies, strict=True)
        return cls(labels[0], np.array(kept), np.array(right))

    def at(self, effort: float) -> Tally:
        steps = np.arange(len(self.kept))
        nearness = np.maximum(1 - abs(steps - effort * steps[-1]), 0)
        return Tally(self.labels, *(np.tensordot(nearness, counts, 1) for counts in self[1:]))
