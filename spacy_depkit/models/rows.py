"""Sums of a table's rows, and their gradient."""

import numpy as np

from ..arrays import Floats, Ints
from .weights import CPU


def gather_sum(table: Floats, rows: Ints) -> Floats:
    """For each line of `rows`, the sum of those rows of the table."""
    if not len(rows):
        return table[:0]
    return CPU.gather_add(table, np.ascontiguousarray(rows, dtype=np.intc))


def scatter_sum(values: Floats, rows: Ints, n_rows: int) -> Floats:
    """A table in which each line of `values` is added to the rows that its line of `rows` names."""
    table = np.zeros((n_rows, values.shape[1]), dtype=np.float32)
    values = np.ascontiguousarray(values, dtype=np.float32)
    if len(rows):
        for column in rows.reshape(len(rows), -1).T:
            CPU.scatter_add(table, np.ascontiguousarray(column, dtype=np.intc), values)
    return table
