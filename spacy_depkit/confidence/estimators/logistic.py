"""`logistic`: a regression on the parser's probabilities, the text, the parse and agreement."""

from typing import Any

import numpy as np

from ...errors import DepkitError
from ..protocol import Batch, Estimates, Estimator, Outcomes, estimators
from ..regression import Regression
from .features import GROUPS, extract_features


@estimators.register("logistic")
class Logistic(Estimator):
    """One L2 regression for heads and one for whole arcs.

    Each feature group is switched off by its name, as in `text=False`. Wrong arcs count
    `wrong_weight` times in the fit.
    """

    requires = frozenset({"head_probability", "label_probability", "pos"})

    def __init__(self, wrong_weight: float = 1.0, **groups: bool) -> None:
        if unknown := sorted(set(groups) - set(GROUPS)):
            raise DepkitError(f"Unknown option '{unknown[0]}'. The groups are {', '.join(GROUPS)}.")
        self.groups = [name for name in GROUPS if groups.get(name, True)]
        if not set(self.groups) - {"agreement"}:
            raise DepkitError("The logistic method needs a feature group besides agreement.")
        self.wrong_weight, self.uses_agreement = wrong_weight, "agreement" in self.groups
        self.regressions: list[Regression] = []

    def predict(self, batch: Batch) -> Estimates:
        if not self.regressions:
            raise DepkitError("The logistic method has to be fitted: run `depkit calibrate`.")
        features = extract_features(batch, self.groups)
        return Estimates(*(regression.predict(features) for regression in self.regressions))

    def fit(self, batch: Batch, outcomes: Outcomes) -> Estimates:
        features, known = extract_features(batch, self.groups), outcomes.is_known
        held_out = np.zeros((2, len(known)))
        self.regressions = []
        for estimates, truth in zip(held_out, outcomes[1:3], strict=True):
            for fold in np.unique(outcomes.folds):
                inside = outcomes.folds == fold
                others = known & ~inside
                regression = Regression.fit(
                    features.select(others), truth[others], self.wrong_weight
                )
                estimates[inside] = regression.predict(features.select(inside))
            self.regressions.append(
                Regression.fit(features.select(known), truth[known], self.wrong_weight)
            )
        return Estimates(*held_out)

    def get_state(self) -> dict[str, Any]:
        return {"regressions": [regression._asdict() for regression in self.regressions]}

    def set_state(self, state: dict[str, Any]) -> None:
        self.regressions = [Regression(**fields) for fields in state["regressions"]]
