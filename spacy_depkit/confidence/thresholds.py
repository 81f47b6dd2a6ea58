"""Turns a wanted precision into a threshold on confidence."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..util.arrays import Bools, Floats
from ..util.errors import DepkitError

# The thresholds on offer, evenly spaced in log-odds and rounded as CoNLL-U output is.
GRID = np.unique(np.round(np.append(0, 1 / (1 + np.exp(-np.linspace(-2, 8, 101)))), 4))
# The margin in standard errors. Errors cluster, and new text varies too, so it is a wide one.
MARGIN = 3.0
# On treebanks from other domains, errors at any confidence are two to three times as likely.
UNFAMILIAR_ODDS = 2.5
# Arcs are assumed by the number that reach this confidence, but for each at most so many in all.
SURE, MOST_PER_SURE_ARC = 0.95, 20


class Judged(NamedTuple):
    """Held-out arcs, and how much of an observation each is."""

    labels: np.ndarray
    confidence: Floats
    is_right: Bools
    weights: Floats


class PrecisionTable(NamedTuple):
    """By label, how many held-out arcs reach each threshold, and how many of those are right."""

    labels: Sequence[str]
    kept: Floats
    right: Floats

    @classmethod
    def of(cls, arcs: Judged, n_assumed: int = 0) -> "PrecisionTable":
        """More arcs like these, of which `n_assumed` are SURE, count as being right as often as
        they claim."""
        labels, confidence, is_right, weights = arcs
        n_sure = max(weights[confidence >= SURE].sum(), weights.sum() / MOST_PER_SURE_ARC)
        assumed = weights * n_assumed / n_sure if n_assumed else 0
        names, rows = np.unique(labels, return_inverse=True)
        cells = rows * len(GRID) + np.searchsorted(GRID, confidence, side="right") - 1

        def at_or_above(counts: Floats) -> Floats:
            table = np.bincount(cells, counts, len(names) * len(GRID)).reshape(-1, len(GRID))
            return table[:, ::-1].cumsum(axis=1)[:, ::-1].astype(np.float32)

        right = weights * is_right + assumed * confidence
        return cls(names.tolist(), *map(at_or_above, (weights + assumed, right)))

    def for_unfamiliar_text(self) -> "PrecisionTable":
        """As if the odds of an error, at every confidence, were UNFAMILIAR_ODDS times as high."""
        kept, right = (-np.diff(counts, axis=1, append=0) for counts in (self.kept, self.right))
        # A single label has too few errors at any one confidence, so the share is that of all.
        share = right.sum(axis=0) / np.maximum(kept.sum(axis=0), 1e-9)
        right = right / (share + UNFAMILIAR_ODDS * (1 - share))
        return self._replace(right=right[:, ::-1].cumsum(axis=1)[:, ::-1])

    def threshold(self, precision: float, label: str | None = None) -> float:
        """The lowest threshold whose precision is `precision` or more, less the margin."""
        bounds = self._lower_bounds(precision, label)
        if bounds.max() < precision:
            arcs = "arcs" if label is None else f"'{label}' arcs"
            raise DepkitError(
                f"No threshold gives a precision of {precision:g} for {arcs}. The most that the "
                f"held-out data supports is {np.floor(bounds.max() * 1000) / 1000:g}. Ask for "
                "less, or calibrate on more sentences."
            )
        return float(GRID[np.argmax(bounds >= precision)])

    def by_label(self, precision: float) -> dict[str, float | None]:
        """Each label's threshold, or None where there is none."""
        reachable = {name: self._lower_bounds(precision, name).max() for name in self.labels}
        return {
            name: self.threshold(precision, name) if best >= precision else None
            for name, best in reachable.items()
        }

    def shortfall(self, precision: float) -> float | None:
        """By what factor more arcs like these would support the precision. None if none would."""
        for factor in (1, 1.25, 1.5, 2, 3, 4, 6, 10):
            scaled = self._replace(kept=self.kept * factor, right=self.right * factor)
            if scaled._lower_bounds(precision, None).max() >= precision:
                return factor
        return None

    def _lower_bounds(self, precision: float, label: str | None) -> Floats:
        """Wilson's lower bound on the precision at each threshold."""
        if not 0 < precision <= 1:
            raise DepkitError(f"A precision is above 0 and at most 1, like 0.98, not {precision}.")
        rows = [label in (None, name) for name in self.labels]
        kept, right = (counts[rows].sum(axis=0, dtype=float) for counts in (self.kept, self.right))
        variance = np.maximum(right * (kept - right), 0) / np.maximum(kept, 1) + MARGIN**2 / 4
        return (right + MARGIN**2 / 2 - MARGIN * np.sqrt(variance)) / (kept + MARGIN**2)
