"""Measures of confidence. Each takes whether the arcs are right, and their confidence."""

from typing import NamedTuple

import numpy as np

from ..util.arrays import Bools, Floats, Ints

N_BINS = 20


class Bins(NamedTuple):
    """The bins of equal width that hold any arcs."""

    midpoints: Floats
    sizes: Ints
    accuracy: Floats
    confidence: Floats


def reliability_bins(correct: Bools, confidence: Floats) -> Bins:
    index = np.minimum((confidence * N_BINS).astype(int), N_BINS - 1)
    used, index, sizes = np.unique(index, return_inverse=True, return_counts=True)
    means = (np.bincount(index, values) / sizes for values in (correct, confidence))
    return Bins((used + 0.5) / N_BINS, sizes, *means)


def calibration_error(correct: Bools, confidence: Floats) -> float:
    """ECE: the mean gap between a bin's accuracy and its confidence, weighted by its size."""
    bins = reliability_bins(correct, confidence)
    return float(np.average(np.abs(bins.accuracy - bins.confidence), weights=bins.sizes))


def midpoint_rmse(correct: Bools, confidence: Floats) -> float:
    bins = reliability_bins(correct, confidence)
    return float(np.sqrt(np.average((bins.accuracy - bins.midpoints) ** 2, weights=bins.sizes)))


def brier_score(correct: Bools, confidence: Floats) -> float:
    return float(np.mean((confidence - correct) ** 2))


class Ranking(NamedTuple):
    """How many right and wrong arcs each threshold keeps, from the highest threshold down."""

    thresholds: Floats
    right: Floats
    wrong: Floats

    @classmethod
    def of(cls, correct: Bools, confidence: Floats) -> "Ranking":
        negated, group = np.unique(-confidence, return_inverse=True)
        return cls(-negated, *(np.bincount(group, kind).cumsum() for kind in (correct, ~correct)))

    @property
    def kept(self) -> Floats:
        return self.right + self.wrong

    @property
    def precision(self) -> Floats:
        return self.right / self.kept

    def auroc(self) -> float | None:
        """None unless there are both right and wrong arcs to tell apart."""
        pairs = self.right[-1] * self.wrong[-1]
        right_above = self.right - np.diff(self.right, prepend=0) / 2
        return float(np.diff(self.wrong, prepend=0) @ right_above / pairs) if pairs else None

    def average_precision(self) -> float | None:
        total = self.right[-1]
        return float(np.diff(self.right, prepend=0) @ self.precision / total) if total else None

    def share_kept(self, precision: float) -> float:
        """The largest share of arcs, most confident first, that is at least this precise."""
        return float(self.kept[self.precision >= precision].max(initial=0) / self.kept[-1])


def confidence_scores(correct: Bools, confidence: Floats) -> dict[str, float | None]:
    ranking = Ranking.of(correct, confidence)
    return {
        "ece": calibration_error(correct, confidence),
        "rmse": midpoint_rmse(correct, confidence),
        "brier": brier_score(correct, confidence),
        "auroc": ranking.auroc(),
        "auc_pr": ranking.average_precision(),
        "kept_at_95": ranking.share_kept(0.95),
        "kept_at_98": ranking.share_kept(0.98),
    }
