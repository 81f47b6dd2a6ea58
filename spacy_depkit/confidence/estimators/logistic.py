"""`logistic`: a regression on the parser's probabilities, the text, the parse and agreement."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...trees.structure import tree_starts
from ...util.arrays import Bools, run_batches, run_lengths
from ...util.errors import DepkitError
from ..protocol import Batch, Estimates, Estimator, Outcomes, estimators
from ..regression import Features, Regression
from .features import GROUPS, extract_features

# Features take over a kilobyte a word.
SECTION_WORDS = 20_000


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
        sections = (extract_features(section, self.groups) for section in in_sections(batch))
        found = [[regression.predict(own) for regression in self.regressions] for own in sections]
        return Estimates(*(found[0] if len(found) == 1 else np.hstack(found)))

    def fit(self, batch: Batch, outcomes: Outcomes) -> Estimates:
        features, held_out = extract_features(batch, self.groups), np.zeros((2, len(batch.parse)))
        for fold in np.unique(outcomes.folds):
            inside = outcomes.folds == fold
            regressions = self._regress(features, outcomes, ~inside)
            held_out[:, inside] = [each.predict(features.select(inside)) for each in regressions]
        self.regressions = self._regress(features, outcomes, outcomes.is_known)
        return Estimates(*held_out)

    def learn(self, batch: Batch, outcomes: Outcomes) -> None:
        features = extract_features(batch, self.groups)
        self.regressions = self._regress(features, outcomes, outcomes.is_known)

    def _regress(self, features: Features, outcomes: Outcomes, words: Bools) -> list[Regression]:
        words = words & outcomes.is_known
        own, truths = features.select(words), (outcomes.has_right_head, outcomes.is_right)
        return [Regression.fit(own, truth[words], self.wrong_weight) for truth in truths]

    def get_state(self) -> dict[str, Any]:
        return {"regressions": [regression._asdict() for regression in self.regressions]}

    def set_state(self, state: dict[str, Any]) -> None:
        self.regressions = [Regression(**fields) for fields in state["regressions"]]


def in_sections(batch: Batch) -> Iterator[Batch]:
    if len(batch.parse) <= SECTION_WORDS:
        yield batch
        return
    for _, rows in run_batches(run_lengths(tree_starts(batch.parse.heads)), SECTION_WORDS):
        others = [other.section(rows) for other in batch.others]
        yield Batch(batch.parse.section(rows), batch.forms[rows], others=others)
