"""Array types, and helpers for runs of rows that are stored end to end."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]

# Stands in an array of heads or classes wherever the value is not known.
UNKNOWN = -1
# The gradient of an input that is not made of numbers.
NO_GRADIENT: Floats = np.zeros((), dtype=np.float32)


def run_starts(lengths: Ints) -> Ints:
    """The first row of each run."""
    return np.cumsum(lengths) - lengths


def run_lengths(is_start: Bools) -> Ints:
    """The length of each run, given which rows begin one."""
    return np.diff(np.flatnonzero(is_start), append=len(is_start))


def run_offsets(lengths: Ints) -> Ints:
    """For each row, the first row of its run."""
    return np.repeat(run_starts(lengths), lengths)


def run_positions(lengths: Ints) -> Ints:
    """For each row, its position within its run."""
    return np.arange(np.sum(lengths)) - run_offsets(lengths)


def run_slices(lengths: Ints) -> list[slice]:
    """The rows of each run."""
    ends = np.cumsum(lengths).tolist()
    return [slice(start, end) for start, end in zip([0, *ends], ends, strict=False)]


def run_batches(lengths: Ints, size: int) -> Iterator[tuple[slice, slice]]:
    """Group neighbouring runs into batches of about `size` rows. Yields their runs and rows."""
    ends = np.cumsum(lengths)
    is_first = np.diff((ends - lengths) // size, prepend=-1) > 0
    for runs in run_slices(run_lengths(is_first)):
        yield runs, slice(ends[runs.start] - lengths[runs.start], ends[runs.stop - 1])


def run_argmax(values: Floats, lengths: Ints) -> Ints:
    """The position of each run's largest value, or of its last if several are."""
    starts = run_starts(lengths)
    is_best = values == np.repeat(np.maximum.reduceat(values, starts), lengths)
    return np.maximum.reduceat(run_positions(lengths) * is_best, starts)
