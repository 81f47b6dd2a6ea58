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
# The prior's standard deviations for a correction's change of slope, and its shift in log odds.
CORRECTION_DEVIATIONS = np.array([0.1, 0.5])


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

    def corrected(self, estimates: Floats, truth: Bools, weights: Floats) -> "Curve":
        """With its log odds scaled and shifted, as far as these arcs outweigh the prior."""
        from scipy.optimize import minimize

        fitted = self.apply(estimates).clip(EPSILON, 1 - EPSILON)
        log_odds, signs = np.log(fitted / (1 - fitted)), np.where(truth, 1, -1)

        def loss(change: Floats) -> float:
            changed = (1 + change[0]) * log_odds + change[1]
            prior = np.square(change / CORRECTION_DEVIATIONS).sum() / 2
            return float(weights @ np.logaddexp(0, -signs * changed) + prior)

        stretch, shift = minimize(loss, np.zeros(2)).x.tolist()
        bias, slopes, buckets = self.regression
        regression = Regression((1 + stretch) * bias + shift, (1 + stretch) * slopes, buckets)
        return self._replace(regression=regression)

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

    def corrected(self, estimates: Estimates, outcomes: Outcomes) -> "Calibration":
        known, truths = outcomes.is_known, (outcomes.has_right_head, outcomes.is_right)
        own = zip(self, estimates, truths, strict=True)
        weights = outcomes.weights[known]
        return Calibration(*(curve.corrected(e[known], t[known], weights) for curve, e, t in own))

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
