"""Fills the gaps in a partly annotated tree."""

import numpy as np

from ..util.arrays import UNKNOWN, Ints
from .eisner import best_projective_tree
from .spanning import best_spanning_tree
from .structure import is_projective_tree, is_tree


def complete_tree(heads: Ints, *, projective: bool) -> Ints:
    """The tree that keeps the most of the known heads, and otherwise has the shortest arcs."""
    if is_projective_tree(heads) or (not projective and is_tree(heads)):
        return heads
    words = np.arange(len(heads))
    scores = -np.abs(words[:, None] - words) / len(words) ** 2
    scores[words[heads != UNKNOWN], heads[heads != UNKNOWN]] = 1
    return best_projective_tree(scores) if projective else best_spanning_tree(scores)
