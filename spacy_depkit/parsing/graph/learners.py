"""The ways in which the graph parser learns heads. They count from their sentence's start."""

from collections.abc import Callable
from functools import partial
from itertools import islice

import numpy as np
from thinc.api import Model

from ...arrays import NO_GRADIENT, UNKNOWN, Floats, Ints, run_slices
from ...models.linear.arcs import tree_features
from ...models.linear.learners import Averaging, Rival
from ...models.linear.table import learner_of, tables_in
from ...models.softmax import run_cross_entropy
from ...trees.completion import complete_tree
from ...trees.forest import Forest
from .decoders import Decoder

# The unit of the margins changes no tree. This one makes scores about log probabilities.
MARGIN = 2.0
MIRA_TREES = 5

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


def learn_margins(
    find_rivals: Callable[[Forest, Ints], list[Ints]] | None,
    decoder: Decoder,
    scorer: Model,
    words: np.ndarray,
    lengths: Ints,
    heads: Ints,
) -> tuple[float, Floats]:
    """Put each sentence's gold tree ahead of its rivals, by MARGIN for each of their wrong heads.

    Without `find_rivals` this is the perceptron. The loss counts wrong heads.
    """
    learner, errors = learner_of(next(tables_in(scorer)), Averaging), 0
    trees, heads = reachable(decoder, lengths, heads)
    for rows in run_slices(lengths):
        right, known = trees[rows], heads[rows]
        (forest,), _ = decoder.forests(scorer, words[rows], np.array([len(right)]), right)
        if UNKNOWN in known:
            right = forest.keeping(known).best()
        rivals = find_rivals(forest, known) if find_rivals else [forest.best()]
        counts = [int(np.sum((tree != known) & (known != UNKNOWN))) for tree in rivals]
        if not any(counts):
            continue
        errors += counts[0]
        features = tree_features(scorer, words[rows], forest.pairs)
        gold = features(right)
        constraints = [
            Rival(gold, features(tree), MARGIN * count)
            for tree, count in zip(rivals, counts, strict=True)
            if count
        ]
        if find_rivals:
            learner.separate(constraints)
        else:
            learner.step_towards(constraints[0])
    return errors, NO_GRADIENT


def worst_violator(forest: Forest, heads: Ints) -> list[Ints]:
    return [forest.with_cost(heads, MARGIN).best()]


def best_trees(forest: Forest, heads: Ints) -> list[Ints]:
    if np.array_equal(worst_violator(forest, heads)[0], heads):
        return []
    return [tree for tree, _ in islice(forest.ranked(), MIRA_TREES)]


def reachable(decoder: Decoder, lengths: Ints, heads: Ints) -> tuple[Ints, Ints]:
    """Whole trees that the decoder can build, and those of the gold heads that they keep."""
    sentences = (heads[rows] for rows in run_slices(lengths))
    trees = np.concatenate([complete_tree(s, projective=decoder.is_projective) for s in sentences])
    return trees, np.where(trees == heads, heads, UNKNOWN)


NEURAL_LEARNERS: dict[str, Learner] = {"maxent": learn_choices, "crf": learn_trees}
LINEAR_LEARNERS: dict[str, Learner] = {
    "perceptron": partial(learn_margins, None),
    "passive-aggressive": partial(learn_margins, worst_violator),
    "mira": partial(learn_margins, best_trees),
}
