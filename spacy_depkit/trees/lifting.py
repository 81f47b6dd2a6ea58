"""Pseudo-projective parsing: crossing arcs are lifted for training and restored after parsing.

A lifted arc's label also names the label of its true head, as in `nmod↑obj`.
"""

from collections import deque

import numpy as np

from ..util.arrays import Ints, run_slices
from .structure import children, crossing_arcs, is_projective_tree, is_tree

LIFTED = "↑"


def lift(heads: Ints, labels: list[str]) -> tuple[Ints, list[str]]:
    """Move crossing arcs up to their head's head, shortest first, until none is left."""
    lifted = heads.copy()
    while len(crossing := np.flatnonzero(crossing_arcs(lifted))):
        word = crossing[np.abs(lifted[crossing] - crossing).argmin()]
        lifted[word] = lifted[lifted[word]]
    marked = list(labels)
    for word in np.flatnonzero(lifted != heads):
        marked[word] += LIFTED + labels[heads[word]]
    return lifted, marked


def restore(heads: Ints, labels: list[str]) -> tuple[Ints, list[str]]:
    """Lower each lifted arc to the highest word under its head that has the label it names."""
    if not any(LIFTED in label for label in set(labels)):
        return heads, labels
    lifted = [word for word, label in enumerate(labels) if LIFTED in label]
    heads, dependents = heads.copy(), children(heads)
    plain = [plain_label(label) for label in labels]
    for word in lifted:
        wanted = labels[word].partition(LIFTED)[2]
        pending = deque(other for other in dependents[heads[word]] if other != word)
        while pending and plain[pending[0]] != wanted:
            pending += dependents[pending.popleft()]
        if pending:
            dependents[heads[word]].remove(word)
            dependents[pending[0]].append(word)
            heads[word] = pending[0]
    return heads, plain


def plain_label(label: str) -> str:
    return label.partition(LIFTED)[0]


def lift_all(lengths: Ints, heads: Ints, labels: list[str]) -> tuple[Ints, list[str]]:
    """Lift the whole trees among sentences that are stored end to end."""
    heads, labels = heads.copy(), list(labels)
    for rows in run_slices(lengths):
        own = heads[rows] - rows.start
        if not is_projective_tree(own) and is_tree(own):
            lifted, labels[rows] = lift(own, labels[rows])
            heads[rows] = lifted + rows.start
    return heads, labels
