"""The graph parser's decoders: from an arc scorer to each sentence's forest of scored trees."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from thinc.api import Model

from ...arrays import Floats, Ints, run_slices
from ...errors import check_choice
from ...models.scorers.arcs import as_matrices
from ...models.scorers.pairs import PairQuery
from ...trees.forest import Forest
from ...trees.matrix_tree import sum_spanning_trees_of_batch
from ...trees.pairs import Pairs, prune
from ...trees.spanning import best_spanning_trees

DECODERS = ("mst", "eisner", "sibling", "grandparent")
# The candidates that pruning leaves each word, for grandparent scores.
MAX_HEADS = 8


@dataclass(frozen=True)
class Decoder:
    name: str

    def __post_init__(self) -> None:
        check_choice("decoder", self.name, DECODERS)

    @property
    def is_projective(self) -> bool:
        return self.name != "mst"

    @property
    def is_second_order(self) -> bool:
        return self.name in ("sibling", "grandparent")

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
    ) -> tuple[list[Forest], Callable[[Floats, list[Pairs]], Floats]]:
        """The forests, and a backprop from their flat arcs and their pairs. With `gold` trees this
        is training, and pruning spares them."""
        is_train = gold is not None
        scores, backprop_arcs = scorer((vectors, lengths), is_train)
        matrices = as_matrices(scores.astype(np.float64), lengths)
        if not self.is_second_order:
            forests = [Forest(matrix, self.is_projective) for matrix in matrices]
            return forests, lambda d_arcs, _: backprop_arcs(d_arcs)
        is_pruned = self.name == "grandparent"
        candidates = [
            prune(
                matrix,
                MAX_HEADS if is_pruned else len(matrix),
                gold if gold is None else gold[rows],
            )
            for matrix, rows in zip(matrices, run_slices(lengths), strict=True)
        ]
        query = PairQuery(vectors, candidates, with_grandparents=is_pruned)
        pairs, backprop_pairs = scorer.get_ref("pairs")(query, is_train)
        forests = [Forest(matrix, True, own) for matrix, own in zip(matrices, pairs, strict=True)]
        return forests, lambda d_arcs, d_pairs: backprop_arcs(d_arcs) + backprop_pairs(d_pairs)
