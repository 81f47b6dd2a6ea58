"""The heads that a word would take next after its chosen one, as they are kept in a parse."""

import numpy as np

from ..util.arrays import Floats, Ints, run_positions, run_starts
from .candidates import best_others
from .parse import head_shares

# For each rank, the names of the head's distance in words and of its share of the doubt.
RUNNERS_UP = [("second_offset", "second_share"), ("third_offset", "third_share")]


def runner_up_values(probabilities: Floats, lengths: Ints, heads: Ints) -> dict[str, Floats]:
    """From each sentence's matrix of head probabilities, flat and end to end."""
    n_heads = lengths.repeat(lengths)
    return as_values(*best_others(n_heads, probabilities, heads, len(RUNNERS_UP)), lengths)


def runner_up_values_of_trees(sentences: list[list[tuple[Ints, float]]]) -> dict[str, Floats]:
    """From each sentence's best trees and their log probabilities, the chosen tree first."""
    candidates, shares = [], []
    for scored in sentences:
        trees, scores = map(np.array, zip(*scored, strict=True))
        # A head that several trees have is listed once, with their joint share.
        is_repeat = np.tril(trees.T[:, :, None] == trees.T[:, None], -1).any(axis=2)
        candidates.append(trees.T.ravel())
        shares.append((head_shares(trees, scores, trees[:, None]).T * ~is_repeat).ravel())
    lengths = np.array([len(scored[0][0]) for scored in sentences])
    counts = np.repeat([len(scored) for scored in sentences], lengths)
    chosen = np.zeros(len(counts), dtype=np.intp)
    places, found = best_others(counts, np.concatenate(shares), chosen, len(RUNNERS_UP))
    return as_values(np.concatenate(candidates)[run_starts(counts) + places], found, lengths)


def as_values(heads: Ints, shares: Floats, lengths: Ints) -> dict[str, Floats]:
    offsets = (heads - run_positions(lengths)).astype(np.float32)
    values = {}
    for rank, (offset_name, share_name) in enumerate(RUNNERS_UP):
        values[offset_name], values[share_name] = offsets[rank], shares[rank]
    return values
