"""The graph parser's decoders: from an arc scorer to each sentence's forest of scored trees."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from thinc.api import Model

from ...models.scorers.arcs import as_matrices
from ...trees.forest import Forest
from ...trees.matrix_tree import sum_spanning_trees_of_batch
from ...trees.spanning import best_spanning_trees
from ...util.arrays import Floats, Ints


@dataclass(frozen=True)
class Decoder:
    """`mst` finds any tree, and `eisner` only projective ones."""

    name: str

    @property
    def is_projective(self) -> bool:
        return self.name != "mst"

    def check(self, scorer: Model, *, is_local: bool) -> None:
        """Refuse a scorer, or a learner of single heads, that will not do."""

    def decode(self, scorer: Model, vectors: Floats, lengths: Ints) -> tuple[Ints, Floats, Floats]:
        """The best trees' heads, and all arcs' scores and marginals, flat and end to end."""
        if not self.is_projective:
            scores = scorer.predict((vectors, lengths))
            doubles = scores.astype(np.float64)
            marginals = sum_spanning_trees_of_batch(doubles, lengths)[1]
            return best_spanning_trees(doubles, lengths), scores, marginals
        forests, _ = self.forests(scorer, vectors, lengths)
        return (
            np.concatenate([forest.best() for forest in forests]),
            np.concatenate([forest.arcs for forest in forests], axis=None, dtype=np.float32),
            np.concatenate([forest.marginals().arcs for forest in forests], axis=None),
        )

    def forests(
        self, scorer: Model, vectors: Floats, lengths: Ints, gold: Ints | None = None
    ) -> tuple[list[Forest], Callable[[Floats, list[Any]], Floats]]:
        """The forests, and a backprop from their flat arcs and any pairs of arcs. With `gold`
        trees this is training."""
        scores, backprop_arcs = scorer((vectors, lengths), gold is not None)
        matrices = as_matrices(scores.astype(np.float64), lengths)
        forests = [Forest(matrix, self.is_projective) for matrix in matrices]
        return forests, lambda d_arcs, _: backprop_arcs(d_arcs)
