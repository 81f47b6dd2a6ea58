"""The ways in which the graph parser learns heads. They count from their sentence's start."""

from collections.abc import Callable

import numpy as np
from thinc.api import Model

from ...models.softmax import run_cross_entropy
from ...trees.completion import complete_tree
from ...util.arrays import UNKNOWN, Floats, Ints, run_slices
from .decoders import Decoder

Learner = Callable[[Decoder, Model, Floats, Ints, Ints], tuple[float, Floats]]


def learn_choices(
    decoder: Decoder, scorer: Model, vectors: Floats, lengths: Ints, heads: Ints
) -> tuple[float, Floats]:
    """Each word's head is a choice among its sentence's words, whatever the others choose."""
    scores, backprop = scorer.begin_update((vectors, lengths))
    loss, d_scores = run_cross_entropy(scores, np.repeat(lengths, lengths), heads)
    return loss, backprop(d_scores)


def learn_trees(
    decoder: Decoder, scorer: Model, vectors: Floats, lengths: Ints, heads: Ints
) -> tuple[float, Floats]:
    """A conditional random field: the loss is on the probability of all trees with these heads."""
    trees, heads = reachable(decoder, lengths, heads)
    forests, backprop = decoder.forests(scorer, vectors, lengths, trees)
    loss, d_arcs, d_pairs = 0.0, [], []
    for forest, rows in zip(forests, run_slices(lengths), strict=True):
        everything, right = forest.marginals(), forest.keeping(heads[rows]).marginals()
        loss += everything.log_total - right.log_total
        d_arcs.append(everything.arcs - right.arcs)
        if everything.pairs and right.pairs:
            d_pairs.append(everything.pairs.minus(right.pairs))
    return loss, backprop(np.concatenate(d_arcs, axis=None, dtype=np.float32), d_pairs)


def reachable(decoder: Decoder, lengths: Ints, heads: Ints) -> tuple[Ints, Ints]:
    """Whole trees that the decoder can build, and those of the gold heads that they keep."""
    sentences = (heads[rows] for rows in run_slices(lengths))
    trees = np.concatenate([complete_tree(s, projective=decoder.is_projective) for s in sentences])
    return trees, np.where(trees == heads, heads, UNKNOWN)


NEURAL_LEARNERS: dict[str, Learner] = {"maxent": learn_choices, "crf": learn_trees}
