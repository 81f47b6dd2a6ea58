"""An estimator together with everything else that is fitted on held-out arcs."""

import inspect
from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import DepkitError, check_choice
from . import estimators as built_in  # noqa: F401 (they register)
from .calibration import Calibration
from .clustering import fit_clustering
from .estimators.arcs import EVIDENCE
from .protocol import PARSER, VARIANCES, Batch, Estimates, Estimator, Outcomes, estimators
from .thresholds import Tally


class MethodDoesNotFit(DepkitError):
    """The parser lacks something that the estimator requires."""


def method_names() -> list[str]:
    return sorted(estimators.get_all())


def make_estimator(method: str, options: dict[str, Any]) -> Estimator:
    check_choice("method", method, method_names())
    make = estimators.get(method)
    try:
        inspect.signature(make).bind(**options)
    except TypeError as error:
        raise DepkitError(f"Bad options for the method '{method}': {error}.") from None
    return make(**options)


def offered_by(batch: Batch) -> set[str]:
    offered = set(batch.parse.values)
    if batch.reparser:
        offered |= {PARSER, VARIANCES} if batch.reparser.has_variances else {PARSER}
    return offered


class ConfidenceModel:
    def __init__(self, method: str, options: dict[str, Any], calibrates: bool) -> None:
        self.method, self.options, self.calibrates = method, options, calibrates
        self.forget()

    def forget(self) -> None:
        self.estimator = make_estimator(self.method, self.options)
        self.calibration: Calibration | None = None
        self.clustering: dict[str, float] = {}
        self.tally: Tally | None = None
        # The names of the parser's evidence at the time of fitting.
        self.evidence: list[str] = []

    @property
    def is_ready(self) -> bool:
        return self.calibration is not None or not self.calibrates

    def predict(self, batch: Batch) -> Estimates:
        self._check_method(batch)
        if not set(self.evidence) <= set(batch.parse.values):
            raise DepkitError(
                "Confidence was fitted for another kind of parser than the one in this pipeline. "
                "Fit it again with `depkit calibrate`."
            )
        if self.tally is not None:
            unfitted = set(EVIDENCE) - set(self.evidence)
            values = {name: v for name, v in batch.parse.values.items() if name not in unfitted}
            batch = replace(batch, parse=replace(batch.parse, values=values))
        return self.calibrated(self.estimator.predict(batch))

    def fit(
        self, batch: Batch, outcomes: Outcomes, training: tuple[Batch, Outcomes] | None = None
    ) -> None:
        """The estimator learns from `training` if there is any. All else is fitted on `batch`."""
        self._check_method(batch)
        self.forget()
        if training:
            self.estimator.fit(*training)
        estimates = (
            self.estimator.predict(batch) if training else self.estimator.fit(batch, outcomes)
        )
        if self.calibrates:
            self.calibration = Calibration.fit(estimates, outcomes)
        confidence, known = self.calibrated(estimates).arc, outcomes.is_known
        self.clustering = fit_clustering(batch.parse.heads, confidence, outcomes)
        labels = np.array(batch.parse.labels)[known].tolist()
        self.tally = Tally.of(
            labels, confidence[known], outcomes.is_right[known], outcomes.weights[known]
        )
        self.evidence = [name for name in EVIDENCE if name in batch.parse.values]

    def calibrated(self, estimates: Estimates) -> Estimates:
        if self.calibration is not None:
            return self.calibration.apply(estimates)
        return Estimates(*np.clip([np.maximum(*estimates), estimates.arc], 0, 1))

    def _check_method(self, batch: Batch) -> None:
        offered = offered_by(batch)
        if not self.estimator.requires <= offered:
            fitting = [name for name in method_names() if requirements(name) <= offered]
            cause = "does not fit this parser"
            if self.estimator.requires - offered == {PARSER}:
                cause = (
                    "has to run the parser again, so it must follow it, ahead of any retokenizing"
                )
            raise MethodDoesNotFit(
                f"The method '{self.method}' {cause}. These fit: {', '.join(fitting)}."
            )

    def require_tally(self) -> Tally:
        if self.tally is None:
            raise DepkitError("Thresholds come from held-out data. Run `depkit calibrate` first.")
        return self.tally

    def get_state(self) -> dict[str, Any]:
        return {
            "method": self.method,
            "estimator": self.estimator.get_state(),
            "calibration": self.calibration and self.calibration.get_state(),
            "clustering": self.clustering,
            "tally": self.tally and self.tally._asdict(),
            "evidence": self.evidence,
        }

    def set_state(self, state: dict[str, Any]) -> None:
        if state["method"] != self.method:
            raise ValueError(f"fitted as {state['method']}, not {self.method}")
        self.estimator.set_state(state["estimator"])
        self.clustering, self.evidence = state["clustering"], state["evidence"]
        fitted = state["calibration"] if self.calibrates else None
        self.calibration = fitted and Calibration.from_state(fitted)
        self.tally = state["tally"] and Tally(**state["tally"])


def requirements(method: str) -> frozenset[str]:
    return getattr(estimators.get(method), "requires", frozenset())
