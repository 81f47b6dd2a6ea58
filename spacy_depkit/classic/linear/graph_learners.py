"""The ways in which a linear graph parser learns heads."""

from collections.abc import Callable
from functools import partial
from itertools import islice

import numpy as np
from thinc.api import Model

from ...parsing.graph.decoders import Decoder
from ...parsing.graph.learners import Learner, reachable
from ...trees.forest import Forest
from ...util.arrays import NO_GRADIENT, UNKNOWN, Floats, Ints, run_slices
from .arcs import tree_features
from .learners import Averaging, Rival
from .table import learner_of, tables_in

# The unit of the margins changes no tree. This one makes scores about log probabilities.
MARGIN = 2.0
MIRA_TREES = 5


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
        features = tree_features(scorer, words[rows], getattr(forest, "pairs", None))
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


LINEAR_LEARNERS: dict[str, Learner] = {
    "perceptron": partial(learn_margins, None),
    "passive-aggressive": partial(learn_margins, worst_violator),
    "mira": partial(learn_margins, best_trees),
}
