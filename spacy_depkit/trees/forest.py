"""All the trees of one sentence under one set of scores, whichever decoder they need."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import UNKNOWN, Floats, Ints
from .eisner import best_projective_tree, sum_projective_trees
from .k_best import best_trees, within
from .matrix_tree import sum_spanning_trees
from .pairs import Pairs
from .second_order import best_second_order_tree, sum_second_order_trees
from .spanning import best_spanning_tree


class Marginals(NamedTuple):
    """A tree's probability is exp(its score - `log_total`)."""

    log_total: float
    arcs: Floats
    pairs: Pairs | None = None


@dataclass(frozen=True)
class Forest:
    """With `pairs`, the trees are always projective."""

    arcs: Floats
    is_projective: bool
    pairs: Pairs | None = None

    def best(self) -> Ints:
        return self._decode(self.arcs)

    def ranked(self) -> Iterator[tuple[Ints, float]]:
        """Every tree with its score, best first."""
        return best_trees(self.arcs, self._decode, self.pairs.total if self.pairs else None)

    def marginals(self) -> Marginals:
        if self.pairs:
            return Marginals(*sum_second_order_trees(self.arcs, self.pairs))
        add_up = sum_projective_trees if self.is_projective else sum_spanning_trees
        return Marginals(*add_up(self.arcs))

    def score(self, heads: Ints) -> float:
        arcs = float(self.arcs[np.arange(len(heads)), heads].sum())
        return arcs + self.pairs.total(heads) if self.pairs else arcs

    def keeping(self, heads: Ints) -> "Forest":
        """The trees that have these heads, where they are not UNKNOWN."""
        return replace(self, arcs=within(self.arcs, (heads, None)))

    def with_cost(self, heads: Ints, cost: float) -> "Forest":
        """Each tree's score rises by `cost` for every one of the known heads that it lacks."""
        is_wrong = (heads[:, None] != np.arange(len(heads))) & (heads[:, None] != UNKNOWN)
        return replace(self, arcs=self.arcs + cost * is_wrong)

    def _decode(self, arcs: Floats) -> Ints:
        if self.pairs:
            return best_second_order_tree(arcs, self.pairs)
        return best_projective_tree(arcs) if self.is_projective else best_spanning_tree(arcs)
