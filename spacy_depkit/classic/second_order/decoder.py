"""The decoders `sibling` and `grandparent`. Their trees are projective."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from thinc.api import Model

from ...parsing.graph.decoders import Decoder
from ...trees.forest import Forest, Marginals
from ...trees.k_best import best_trees
from ...util.arrays import Floats, Ints, run_slices
from ...util.errors import DepkitError
from .eisner import best_second_order_tree, sum_second_order_trees
from .pairs import Pairs, prune
from .scorer import PairQuery

# The candidates that pruning leaves each word, for grandparent scores.
MAX_HEADS = 8


@dataclass(frozen=True)
class SecondOrderForest(Forest):
    pairs: Pairs

    def ranked(self) -> Iterator[tuple[Ints, float]]:
        return best_trees(self.arcs, self._decode, self.pairs.total)

    def marginals(self) -> Marginals:
        return Marginals(*sum_second_order_trees(self.arcs, self.pairs))

    def score(self, heads: Ints) -> float:
        return super().score(heads) + self.pairs.total(heads)

    def _decode(self, arcs: Floats) -> Ints:
        return best_second_order_tree(arcs, self.pairs)


class SecondOrderDecoder(Decoder):
    def check(self, scorer: Model, *, is_local: bool) -> None:
        if not scorer.has_ref("pairs"):
            raise DepkitError(
                f"The decoder '{self.name}' needs a model that scores pairs of arcs, "
                "such as spacy-depkit.SecondOrder.v1."
            )
        if is_local:
            raise DepkitError(
                f"The decoder '{self.name}' needs a learner of whole trees, such as crf."
            )

    def forests(
        self, scorer: Model, vectors: Floats, lengths: Ints, gold: Ints | None = None
    ) -> tuple[list[Forest], Callable[[Floats, list[Pairs]], Floats]]:
        """Pruning spares the `gold` trees."""
        plain, backprop_arcs = super().forests(scorer, vectors, lengths, gold)
        is_pruned = self.name == "grandparent"
        candidates = [
            prune(
                forest.arcs,
                MAX_HEADS if is_pruned else len(forest.arcs),
                gold if gold is None else gold[rows],
            )
            for forest, rows in zip(plain, run_slices(lengths), strict=True)
        ]
        query = PairQuery(vectors, candidates, with_grandparents=is_pruned)
        pairs, backprop_pairs = scorer.get_ref("pairs")(query, gold is not None)
        forests: list[Forest] = [
            SecondOrderForest(forest.arcs, True, own)
            for forest, own in zip(plain, pairs, strict=True)
        ]
        return forests, lambda d_arcs, d_pairs: backprop_arcs(d_arcs, []) + backprop_pairs(d_pairs)
