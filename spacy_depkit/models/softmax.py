"""Softmax and cross-entropy, over the rows of a matrix or over runs of a flat array."""

import numpy as np

from ..util.arrays import UNKNOWN, Bools, Floats, Ints, run_starts

# Keeps logarithms finite.
TINY = 1e-30


def softmax(scores: Floats) -> Floats:
    weights = np.exp(scores - scores.max(axis=1, keepdims=True))
    weights /= weights.sum(axis=1, keepdims=True)
    return weights


def log_softmax(scores: Floats) -> Floats:
    return scores - np.logaddexp.reduce(scores, axis=1, keepdims=True)


def run_softmax(scores: Floats, lengths: Ints) -> Floats:
    starts = run_starts(lengths)
    weights = np.exp(scores - np.repeat(np.maximum.reduceat(scores, starts), lengths))
    return weights / np.repeat(np.add.reduceat(weights, starts), lengths)


def run_entropy(probabilities: Floats, lengths: Ints) -> Floats:
    return -np.add.reduceat(probabilities * np.log(probabilities + TINY), run_starts(lengths))


def as_choices(classes: Ints, width: int, counts: Ints | None = None) -> tuple[Bools, Bools]:
    """Marks for each row's allowed classes, all or its first `counts`, and for its right one."""
    places = np.arange(width)
    allowed = (
        np.ones((len(classes), width), dtype=bool) if counts is None else places < counts[:, None]
    )
    return allowed & (classes != UNKNOWN)[:, None], places == classes[:, None]


def cross_entropy(scores: Floats, classes: Ints) -> tuple[float, Floats]:
    """The summed loss and its gradient. Rows whose class is UNKNOWN count for nothing."""
    loss, gradient = run_cross_entropy(
        scores.ravel(), np.full(len(scores), scores.shape[1]), classes
    )
    return loss, gradient.reshape(scores.shape)


def run_cross_entropy(scores: Floats, lengths: Ints, classes: Ints) -> tuple[float, Floats]:
    is_known = classes != UNKNOWN
    gradient = run_softmax(scores, lengths) * np.repeat(is_known, lengths)
    gold = (run_starts(lengths) + classes)[is_known]
    loss = -np.log(gradient[gold] + TINY).sum(dtype=np.float64)
    gradient[gold] -= 1
    return float(loss), gradient


def set_cross_entropy(scores: Floats, allowed: Bools, best: Bools) -> tuple[float, Floats]:
    """The loss on the best classes' summed probability, in a softmax over the allowed ones."""
    everything = softmax(np.where(allowed, scores, -np.inf))
    loss = -np.log((everything * best).sum(axis=1) + TINY).sum(dtype=np.float64)
    return float(loss), everything - softmax(np.where(best, scores, -np.inf))
