"""Maps any estimator's output to probabilities that match how often arcs are right."""

from typing import Any, NamedTuple

import numpy as np

from ..util.arrays import Bools, Floats
from .protocol import Estimates, Outcomes
from .regression import EPSILON, Features, Regression
from .sums import both_logs

RESOLUTIONS = (EPSILON, 1e-4, 1e-3, 1e-2, 0.05)
# The log-likelihood by which a coarser resolution has to win.
SIGNIFICANT_GAIN = 10


class Curve(NamedTuple):
    """Beta calibration. Estimates within `resolution` of 0 or 1 count as hardly different, which
    suits a share of votes: fifty out of fifty is no certainty."""

    regression: Regression
    resolution: float

    @classmethod
    def fit(cls, estimates: Floats, truth: Bools) -> "Curve":
        def merit(curve: Curve) -> float:
            fitted = curve.apply(estimates)
            log_likelihood = np.log(np.where(truth, fitted, 1 - fitted) + EPSILON).sum()
            return log_likelihood + SIGNIFICANT_GAIN * (curve.resolution == EPSILON)

        curves = (cls(Regression.fit(as_features(estimates, r), truth), r) for r in RESOLUTIONS)
        return max(curves, key=merit)

    def apply(self, estimates: Floats) -> Floats:
        return self.regression.predict(as_features(estimates, self.resolution))


class Calibration(NamedTuple):
    head: Curve
    arc: Curve

    @classmethod
    def fit(cls, estimates: Estimates, outcomes: Outcomes) -> "Calibration":
        known = outcomes.is_known
        return cls(
            Curve.fit(estimates.head[known], outcomes.has_right_head[known]),
            Curve.fit(estimates.arc[known], outcomes.is_right[known]),
        )

    def apply(self, estimates: Estimates) -> Estimates:
        arc = self.arc.apply(estimates.arc)
        return Estimates(np.maximum(self.head.apply(estimates.head), arc), arc)

    def get_state(self) -> list[list[Any]]:
        return [[curve.regression._asdict(), curve.resolution] for curve in self]

    @classmethod
    def from_state(cls, state: list[list[Any]]) -> "Calibration":
        return cls(*(Curve(Regression(**fields), resolution) for fields, resolution in state))


def as_features(estimates: Floats, resolution: float) -> Features:
    return Features(both_logs(estimates, resolution), np.empty((len(estimates), 0), dtype=np.intp))
