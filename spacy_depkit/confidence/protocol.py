"""What an estimator is given, what it returns, and where it is registered."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import catalogue
import numpy as np

from ..trees.parse import Parse, ScoredTree
from ..util.arrays import Bools, Floats, Ints
from .thresholds import Judged

# Functions that make an Estimator. Other packages add theirs with a decorator, or through the
# entry point group `spacy_depkit_estimators`.
estimators = catalogue.create("spacy_depkit", "estimators", entry_points=True)

# In `Estimator.requires`: the estimator runs the parser again.
PARSER = "parser"
# The parser has learned a variance for each weight.
VARIANCES = "variances"


class Reparser(Protocol):
    """Runs the parser again on the sentences of a batch."""

    @property
    def has_variances(self) -> bool:
        """Whether the parser has learned a variance for each weight."""

    def k_best(self, k: int) -> Iterator[list[ScoredTree]]:
        """The best trees of each sentence in turn."""

    def with_noise(
        self, sigma: float, k: int, seed: int, *, by_variance: bool = False
    ) -> Iterator[Parse]:
        """`k` parses of the batch, each by a copy of the parser with noise on its weights. Its
        deviation is `sigma`, or `sigma` times each weight's own."""


@dataclass(frozen=True)
class Batch:
    """The parsed words of some Docs, end to end and without whitespace tokens."""

    parse: Parse
    # The hash of each word's text.
    forms: Ints
    # The last of `others`.
    second: Parse | None = None
    reparser: Reparser | None = None
    # What the pipeline's other parsers made of the same words.
    others: Sequence[Parse] = ()


class Outcomes(NamedTuple):
    """The truth about a batch's arcs."""

    is_known: Bools
    has_right_head: Bools
    is_right: Bools
    # For cross-validation. Two parses of the same sentences are in the same fold.
    folds: Ints
    # How much of an observation each arc is: a half, if its sentence was parsed twice.
    weights: Floats

    def judge(self, labels: Sequence[str], confidence: Floats) -> Judged:
        """The arcs of which the truth is known."""
        columns = np.array(labels), confidence, self.is_right, self.weights
        return Judged._make(column[self.is_known] for column in columns)


class Estimates(NamedTuple):
    """For each word, P(its head is right) and P(its head and label both are)."""

    head: Floats
    arc: Floats


class Estimator:
    """The base class of estimators. One that learns nothing needs only `predict`."""

    # Names in `batch.parse.values` that it reads, and PARSER if it uses `batch.reparser`.
    requires: frozenset[str] = frozenset()
    # Whether it wants `batch.others`, where the pipeline has other parsers.
    uses_agreement = False

    def predict(self, batch: Batch) -> Estimates:
        raise NotImplementedError

    def fit(self, batch: Batch, outcomes: Outcomes) -> Estimates:
        """Learn from the batch. Return estimates for it that are fit to calibrate on: each from a
        model that did not see that arc's outcome."""
        return self.predict(batch)

    def learn(self, batch: Batch, outcomes: Outcomes) -> None:
        """The same where no estimates are wanted, which may save a cross-validation."""
        self.fit(batch, outcomes)

    def get_state(self) -> dict[str, Any]:
        """What `fit` learned, as numbers, strings, lists, dicts and numeric arrays."""
        return {}

    def set_state(self, state: dict[str, Any]) -> None:
        """Restore what `get_state` returned."""
