"""The exact k best trees of any decoder, by Lawler's partitioning."""

import heapq
from collections.abc import Callable, Iterator
from itertools import count

import numpy as np
from numpy.typing import ArrayLike

from ..util.arrays import UNKNOWN, Floats, Ints
from .scores import NoTree, checked_scores

# Heads that words must have, and a linked list of arcs that they must not.
Limits = tuple[Ints, tuple | None]


def best_trees(
    scores: ArrayLike,
    decode: Callable[[Floats], Ints],
    bonus: Callable[[Ints], float] | None = None,
) -> Iterator[tuple[Ints, float]]:
    """Yield every tree that `decode` can find, with its score, best first.

    The trees that are left after each one are split into sets by the first word at which they
    differ from it. A set is decoded only when an upper bound on its scores reaches the front.
    `bonus` gives what `decode` adds to the scores of a tree's arcs.
    """
    matrix = checked_scores(scores)
    words, tie_breaker = np.arange(len(matrix)), count()
    free = np.full(len(matrix), UNKNOWN)
    queue: list[tuple[float, int, Limits, Ints | None]] = [(-np.inf, -1, (free, None), None)]
    while queue:
        cost, _, limits, heads = heapq.heappop(queue)
        allowed = within(matrix, limits)
        if heads is None:
            try:
                heads = decode(allowed)
            except NoTree:
                continue
            score = matrix[words, heads].sum() + (bonus(heads) if bonus else 0)
            heapq.heappush(queue, (-score, next(tie_breaker), limits, heads))
            continue
        yield heads, -float(cost)
        chosen, best = matrix[words, heads], allowed.max(axis=1)
        allowed[words, heads] = -np.inf
        before, after = chosen.cumsum() - chosen, best[::-1].cumsum()[::-1] - best
        bounds = before + allowed.max(axis=1) + after
        if bonus:
            bounds[bounds > -np.inf] = -cost
        for word in np.flatnonzero(bounds > -np.inf).tolist():
            fixed = np.where(words < word, heads, limits[0])
            banned = (word, heads[word], limits[1])
            heapq.heappush(queue, (-bounds[word], next(tie_breaker), (fixed, banned), None))


def within(matrix: Floats, limits: Limits) -> Floats:
    fixed, banned = limits
    is_allowed = (fixed[:, None] == UNKNOWN) | (fixed[:, None] == np.arange(len(matrix)))
    while banned:
        word, head, banned = banned
        is_allowed[word, head] = False
    return np.where(is_allowed, matrix, -np.inf)
