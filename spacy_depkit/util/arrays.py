"""Array types, and helpers for runs of rows that are stored end to end."""

from collections.abc import Iterator
from itertools import accumulate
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
    return lengths.cumsum() - lengths


def run_lengths(is_start: Bools) -> Ints:
    """The length of each run, given which rows begin one."""
    edges = np.concatenate([is_start.nonzero()[0], [len(is_start)]])
    return edges[1:] - edges[:-1]


def run_offsets(lengths: Ints) -> Ints:
    """For each row, the first row of its run."""
    return run_starts(lengths).repeat(lengths)


def run_positions(lengths: Ints) -> Ints:
    """For each row, its position within its run."""
    offsets = run_offsets(lengths)
    return np.arange(len(offsets)) - offsets


def run_slices(lengths: Ints) -> list[slice]:
    """The rows of each run."""
    ends = list(accumulate(lengths.tolist()))
    return list(map(slice, [0, *ends], ends))


def run_batches(lengths: Ints, size: int) -> Iterator[tuple[slice, slice]]:
    """Group neighbouring runs into batches of about `size` rows. Yields their runs and rows."""
    first_run = first_row = row = 0
    for run, length in enumerate(lengths.tolist(), 1):
        row += length
        if row // size > first_row // size or run == len(lengths):
            yield slice(first_run, run), slice(first_row, row)
            first_run, first_row = run, row
