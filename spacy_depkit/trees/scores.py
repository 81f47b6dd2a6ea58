"""The check that every score matrix passes before compiled code reads it."""

import numpy as np
from numpy.typing import ArrayLike, NDArray


class NoTree(ValueError):
    def __str__(self) -> str:
        return "The scores allow no tree: every tree with one root needs an arc scored -inf."


def checked_scores(scores: ArrayLike) -> NDArray[np.float64]:
    """Return `scores` as a contiguous square matrix of doubles."""
    matrix = np.ascontiguousarray(scores, dtype=np.float64)
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1] or not matrix.size:
        raise ValueError(f"Arc scores must be a non-empty square matrix, not {matrix.shape}.")
    if not matrix.max() < np.inf:
        raise ValueError("Arc scores must not contain NaN or +inf.")
    return matrix
