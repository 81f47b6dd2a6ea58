"""Maps any estimator's output to probabilities that match how often arcs are right."""

from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from .protocol import Estimates, Outcomes
from .regression import Features, Regression, both_logs


class Calibration(NamedTuple):
    """Beta calibration, for heads and for whole arcs."""

    head: Regression
    arc: Regression

    @classmethod
    def fit(cls, estimates: Estimates, outcomes: Outcomes) -> "Calibration":
        known = outcomes.is_known
        return cls(
            Regression.fit(as_features(estimates.head[known]), outcomes.has_right_head[known]),
            Regression.fit(as_features(estimates.arc[known]), outcomes.is_right[known]),
        )

    def apply(self, estimates: Estimates) -> Estimates:
        arc = self.arc.predict(as_features(estimates.arc))
        return Estimates(np.maximum(self.head.predict(as_features(estimates.head)), arc), arc)

    def get_state(self) -> list[dict[str, Any]]:
        return [regression._asdict() for regression in self]

    @classmethod
    def from_state(cls, state: list[dict[str, Any]]) -> "Calibration":
        return cls(*(Regression(**fields) for fields in state))


def as_features(estimates: Floats) -> Features:
    return Features.from_columns(both_logs(estimates), len(estimates))
