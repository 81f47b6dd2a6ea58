"""All the trees of one sentence under one set of scores, whichever decoder they need."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..util.arrays import UNKNOWN, Floats, Ints
from .eisner import best_projective_tree, sum_projective_trees
from .k_best import best_trees, within
from .matrix_tree import sum_spanning_trees
from .spanning import best_spanning_tree


class Marginals(NamedTuple):
    """A tree's probability is exp(its score - `log_total`)."""

    log_total: float
    arcs: Floats
    # A second-order forest has those of pairs of arcs too.
    pairs: Any = None


@dataclass(frozen=True)
class Forest:
    arcs: Floats
    is_projective: bool

    def best(self) -> Ints:
        return self._decode(self.arcs)

    def ranked(self) -> Iterator[tuple[Ints, float]]:
        """Every tree with its score, best first."""
        return best_trees(self.arcs, self._decode)

    def marginals(self) -> Marginals:
        add_up = sum_projective_trees if self.is_projective else sum_spanning_trees
        return Marginals(*add_up(self.arcs))

    def score(self, heads: Ints) -> float:
        return float(self.arcs[np.arange(len(heads)), heads].sum())

    def keeping(self, heads: Ints) -> "Forest":
        """The trees that have these heads, where they are not UNKNOWN."""
        return replace(self, arcs=within(self.arcs, (heads, None)))

    def with_cost(self, heads: Ints, cost: float) -> "Forest":
        """Each tree's score rises by `cost` for every one of the known heads that it lacks."""
        is_wrong = (heads[:, None] != np.arange(len(heads))) & (heads[:, None] != UNKNOWN)
        return replace(self, arcs=self.arcs + cost * is_wrong)

    def _decode(self, arcs: Floats) -> Ints:
        return best_projective_tree(arcs) if self.is_projective else best_spanning_tree(arcs)
