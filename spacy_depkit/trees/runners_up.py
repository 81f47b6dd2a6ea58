"""The heads that a word would take next after its chosen one, as they are kept in a parse."""

import numpy as np

from ..arrays import Floats, Ints, run_positions, run_starts
from .parse import head_shares

# For each rank, the names of the head's distance in words and of its share of the doubt.
RUNNERS_UP = [("second_offset", "second_share"), ("third_offset", "third_share")]


def runner_up_values(probabilities: Floats, lengths: Ints, heads: Ints) -> dict[str, Floats]:
    """From each sentence's matrix of head probabilities, flat and end to end."""
    n_heads = np.repeat(lengths, lengths)
    return rank_candidates(run_positions(n_heads), probabilities, n_heads, heads, lengths)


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
    flat_candidates, flat_shares = np.concatenate(candidates), np.concatenate(shares)
    return rank_candidates(flat_candidates, flat_shares, counts, chosen, lengths)


def rank_candidates(
    candidates: Ints, probabilities: Floats, counts: Ints, chosen: Ints, lengths: Ints
) -> dict[str, Floats]:
    """Each word has a run of `counts` candidate heads, and has taken the one at `chosen`."""
    starts, places = run_starts(counts), np.arange(len(candidates))
    others = probabilities.copy()
    others[starts + chosen] = 0
    doubt = np.add.reduceat(others, starts)
    values = {}
    for offset_name, share_name in RUNNERS_UP:
        best = np.maximum.reduceat(others, starts)
        place = np.maximum.reduceat(places * (others == np.repeat(best, counts)), starts)
        values[offset_name] = (candidates[place] - run_positions(lengths)).astype(np.float32)
        values[share_name] = np.divide(best, doubt, out=np.zeros_like(best), where=doubt > 0)
        others[place] = 0
    return values
