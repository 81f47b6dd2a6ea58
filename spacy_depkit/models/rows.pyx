"""Passes over a matrix's rows that would take NumPy many."""

cimport cython
from libc.math cimport expf, sqrtf

import numpy as np

# A class this far behind the best is lost in the rounding of their summed weights.
cdef float NEGLIGIBLE = 20


def gather_sum(const float[:, ::1] table, rows):
    """For each line of `rows`, the sum of those rows of the table."""
    cdef const int[:, ::1] lines = checked_lines(rows, table.shape[0])
    sums = np.zeros((lines.shape[0], table.shape[1]), dtype=np.float32)
    cdef float[:, ::1] totals = sums
    cdef Py_ssize_t line, place
    with nogil:
        for line in range(lines.shape[0]):
            for place in range(lines.shape[1]):
                add_to(&totals[line, 0], &table[lines[line, place], 0], table.shape[1])
    return sums


def scatter_sum(values, rows, Py_ssize_t n_rows):
    """A table in which each line of `values` is added to the rows that its line of `rows` names."""
    cdef const float[:, ::1] given = np.ascontiguousarray(values, dtype=np.float32)
    cdef const int[:, ::1] lines = checked_lines(rows[:, None] if rows.ndim == 1 else rows, n_rows)
    if lines.shape[0] != given.shape[0]:
        raise ValueError(f"{given.shape[0]} lines of values cannot go to {lines.shape[0]} of rows.")
    sums = np.zeros((n_rows, given.shape[1]), dtype=np.float32)
    cdef float[:, ::1] table = sums
    cdef Py_ssize_t line, place
    with nogil:
        for line in range(lines.shape[0]):
            for place in range(lines.shape[1]):
                add_to(&table[lines[line, place], 0], &given[line, 0], given.shape[1])
    return sums


cdef const int[:, ::1] checked_lines(rows, Py_ssize_t n_rows):
    cdef const int[:, ::1] lines = np.ascontiguousarray(rows, dtype=np.intc)
    cdef Py_ssize_t line, place
    for line in range(lines.shape[0]):
        for place in range(lines.shape[1]):
            if not 0 <= lines[line, place] < n_rows:
                raise IndexError(f"A table of {n_rows} rows has no row {lines[line, place]}.")
    return lines


def normalize(const float[:, ::1] X, const float[::1] gain, const float[::1] bias):
    """What Thinc's LayerNorm predicts."""
    cdef Py_ssize_t width = X.shape[1], row, i
    if not width == gain.shape[0] == bias.shape[0]:
        raise ValueError("The rows do not fit the gain and the bias.")
    normalized = np.empty((X.shape[0], width), dtype=np.float32)
    cdef float[:, ::1] Y = normalized
    cdef double total, squares
    cdef float mean, scale
    with nogil:
        for row in range(X.shape[0]):
            total = squares = 0
            for i in range(width):
                total, squares = total + X[row, i], squares + <double>X[row, i] * X[row, i]
            mean = total / width
            scale = 1 / sqrtf(max(squares / width - (total / width) ** 2, 0) + 1e-8)
            for i in range(width):
                Y[row, i] = (X[row, i] - mean) * scale * gain[i] + bias[i]
    return normalized


def best_classes(const float[:, :] scores):
    """Each row's best class, and its probability under a softmax. With no classes, -1 and 1."""
    classes = np.empty(scores.shape[0], dtype=np.intp)
    probabilities = np.empty(scores.shape[0], dtype=np.float32)
    cdef Py_ssize_t[::1] best = classes
    cdef float[::1] sure = probabilities
    cdef Py_ssize_t row, i, leader
    cdef float top, total
    with nogil:
        for row in range(scores.shape[0]):
            leader, top, total = -1, 0, 0
            for i in range(scores.shape[1]):
                if leader < 0 or scores[row, i] > top:
                    leader, top = i, scores[row, i]
            for i in range(scores.shape[1]):
                if i != leader and not scores[row, i] < top - NEGLIGIBLE:
                    total += expf(scores[row, i] - top)
            best[row], sure[row] = leader, 1 / (1 + total)
    return classes, probabilities


def best_among(
    const float[:, :] scores, const Py_ssize_t[::1] counts, const int[:] classes,
    const float[:] bonuses,
):
    """Each row has a run of `counts` classes, with bonuses. Return its best, or the last such."""
    chosen = np.empty(scores.shape[0], dtype=np.intp)
    cdef Py_ssize_t[::1] best = chosen
    cdef Py_ssize_t row, i, start = 0
    cdef float top = 0
    with cython.boundscheck(True):
        for row in range(scores.shape[0]):
            for i in range(start, start + counts[row]):
                if i == start or scores[row, classes[i]] + bonuses[i] >= top:
                    best[row], top = classes[i], scores[row, classes[i]] + bonuses[i]
            start += counts[row]
    return chosen
