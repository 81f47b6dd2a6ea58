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
    check_values(matrix)
    return matrix


def checked_batch(
    scores: ArrayLike, lengths: ArrayLike
) -> tuple[NDArray[np.float64], NDArray[np.intp]]:
    """The same for the matrices of sentences of these lengths, flat and end to end."""
    flat, sizes = np.ascontiguousarray(scores, np.float64), np.ascontiguousarray(lengths, np.intp)
    if sizes.ndim != 1 or not sizes.size or sizes.min() < 1 or flat.shape != (sizes @ sizes,):
        raise ValueError(f"Arc scores of shape {flat.shape} do not fit the sentences' lengths.")
    check_values(flat)
    return flat, sizes


def check_values(scores: NDArray[np.float64]) -> None:
    if not scores.max() < np.inf:
        raise ValueError("Arc scores must not contain NaN or +inf.")
