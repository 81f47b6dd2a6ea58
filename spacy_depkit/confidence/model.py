"""An estimator together with everything else that is fitted on held-out arcs."""

import inspect
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..util.arrays import run_slices
from ..util.errors import DepkitError, check_choice
from . import estimators as built_in  # noqa: F401 (they register)
from .calibration import Calibration
from .cascade import EffortTables, expected_errors, fit_bounds
from .clustering import fit_clustering
from .estimators.arcs import EVIDENCE
from .evidence import INPUT_PROBABILITY, HeldOut
from .inputs import fit_doubt_power, tempered
from .protocol import PARSER, VARIANCES, Batch, Estimates, Estimator, estimators
from .thresholds import PrecisionTable

# As how many sure held-out arcs the shape of a curve counts that was fitted on other arcs.
WORTH_OF_SHARED_CURVE = 2500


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
        self.doubt_power = 1.0
        self.clustering: dict[str, float] = {}
        self.precision_table: PrecisionTable | None = None
        # For a parser that revises this one, and for the cascade that this one ends.
        self.bounds: list[float] = []
        self.effort_tables: EffortTables | None = None
        # Whether the estimator has learned from more than the calibration set.
        self.is_pretrained = False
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
        unfitted = set(EVIDENCE).intersection(batch.parse.values).difference(self.evidence)
        if unfitted and self.precision_table is not None:
            values = {name: v for name, v in batch.parse.values.items() if name not in unfitted}
            batch = replace(batch, parse=replace(batch.parse, values=values))
        return self.calibrated(self.with_input_doubts(self.estimator.predict(batch), batch))

    def fit(self, held_out: HeldOut, training: HeldOut | None = None) -> Estimates:
        """The estimator learns from `training` if there is any, and keeps what it has once learned
        in that way. All else is fitted on `held_out`. Returns the estimates for it, as new text."""
        raw = self.fit_doubts(held_out, self.fit_estimator(held_out, training))
        if self.calibrates:
            self.calibration = Calibration.fit(raw, held_out.outcomes)
        return self.fit_tables(held_out, raw)

    def fit_estimator(self, held_out: HeldOut, training: HeldOut | None = None) -> Estimates:
        batch = held_out.batch
        self._check_method(batch)
        evidence = [name for name in EVIDENCE if name in batch.parse.values]
        learned = self.estimator if self.is_pretrained and evidence == self.evidence else None
        self.forget()
        if training:
            self.estimator.learn(*training.for_estimator())
        elif learned:
            self.estimator = learned
        self.is_pretrained, self.evidence = bool(training or learned), evidence
        if self.is_pretrained:
            return self.estimator.predict(batch)
        return self.estimator.fit(*held_out.for_estimator())

    def fit_doubts(self, held_out: HeldOut, estimates: Estimates) -> Estimates:
        """Returns the estimates with the doubts about the input."""
        if (probability := held_out.batch.parse.values.get(INPUT_PROBABILITY)) is not None:
            known = held_out.outcomes.is_known
            self.doubt_power = fit_doubt_power(probability[known], held_out.is_miscut[known])
        return self.with_input_doubts(estimates, held_out.batch)

    def fit_tables(self, held_out: HeldOut, raw: Estimates, n_assumed: int = 0) -> Estimates:
        """What follows from the calibrated estimates. `n_assumed` is as in PrecisionTable.of."""
        (batch, outcomes, *_), estimates = held_out, self.calibrated(raw)
        self.clustering = fit_clustering(batch.parse.heads, estimates.arc, outcomes)
        arcs = outcomes.judge(batch.parse.labels, estimates.arc)
        self.precision_table = PrecisionTable.of(arcs, n_assumed)
        scored = replace(batch.parse, values={"confidence": estimates.arc})
        self.bounds = fit_bounds(expected_errors(scored, np.ones(len(scored), dtype=bool)))
        return estimates

    def with_input_doubts(self, estimates: Estimates, batch: Batch) -> Estimates:
        if not self.calibrates or (factor := batch.parse.values.get(INPUT_PROBABILITY)) is None:
            return estimates
        factor = tempered(factor, self.doubt_power)
        return Estimates(estimates.head * factor, estimates.arc * factor)

    def calibrated(self, estimates: Estimates) -> Estimates:
        if self.calibration is not None:
            return self.calibration.apply(estimates)
        return Estimates(*np.clip([np.maximum(*estimates), estimates.arc], 0, 1))

    def _check_method(self, batch: Batch) -> None:
        if self.estimator.requires <= batch.parse.values.keys():
            return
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

    def get_state(self) -> dict[str, Any]:
        """The keys that format 2 had keep their names."""
        return {
            "method": self.method,
            "estimator": self.estimator.get_state(),
            "calibration": self.calibration and self.calibration.get_state(),
            "doubt_power": self.doubt_power,
            "clustering": self.clustering,
            "tally": self.precision_table and self.precision_table._asdict(),
            "evidence": self.evidence,
            "bounds": self.bounds,
            "effort_tallies": self.effort_tables and self.effort_tables._asdict(),
            "is_taught": self.is_pretrained,
        }

    def set_state(self, state: dict[str, Any]) -> None:
        if state["method"] != self.method:
            raise ValueError(f"fitted as {state['method']}, not {self.method}")
        self.estimator.set_state(state["estimator"])
        self.clustering, self.evidence = state["clustering"], state["evidence"]
        self.doubt_power = state.get("doubt_power", 1.0)
        fitted = state["calibration"] if self.calibrates else None
        self.calibration = fitted and Calibration.from_state(fitted)
        self.precision_table = state["tally"] and PrecisionTable(**state["tally"])
        self.bounds, self.is_pretrained = (
            list(state.get("bounds", ())),
            state.get("is_taught", False),
        )
        self.effort_tables = (by_effort := state.get("effort_tallies")) and EffortTables(
            **by_effort
        )


def fit_together(models: Sequence[ConfidenceModel], held_out: Sequence[HeldOut]) -> None:
    """Each model gets the estimator and the curve of all, the curve corrected for its own arcs."""
    pooled, first = HeldOut.concatenate(held_out), models[0]
    heads, arcs = first.fit_estimator(pooled)
    parts = run_slices(np.array([len(own.is_miscut) for own in held_out]))
    raw = [
        model.fit_doubts(own, Estimates(heads[rows], arcs[rows]))
        for model, own, rows in zip(models, held_out, parts, strict=True)
    ]
    shared = Calibration.fit(Estimates(*np.hstack(raw)), pooled.outcomes)
    for model, own, estimates in zip(models, held_out, raw, strict=True):
        model.estimator, model.evidence, model.is_pretrained = first.estimator, first.evidence, True
        model.calibration = shared.corrected(estimates, own.outcomes)
        # Thresholds have to hold for raw text, which in some languages is far harder.
        on_raw_text = own.outcomes._replace(weights=own.is_last_parse.astype(float))
        model.fit_tables(own._replace(outcomes=on_raw_text), estimates, WORTH_OF_SHARED_CURVE)


def requirements(method: str) -> frozenset[str]:
    return getattr(estimators.get(method), "requires", frozenset())
