"""What a transformer's layer does between its matrices. Rows are word pieces."""

from libc.math cimport sqrtf
from libc.string cimport memcpy

import numpy as np

from .paths cimport BLOCK_ROWS, PANEL, Kernels, Matrix, Rows, current_kernels


def gelu(float[:, ::1] X):
    """In place."""
    cdef const Kernels *kernels = current_kernels()
    with nogil:
        kernels.gelu(X.shape[0] * X.shape[1], &X[0, 0])
    return X.base


def add_and_normalize(
    float[:, ::1] X, const float[:, ::1] residual, const float[::1] gain, const float[::1] bias,
    float epsilon,
):
    """In place."""
    cdef const Kernels *kernels = current_kernels()
    cdef Py_ssize_t width = X.shape[1], row
    if residual.shape[0] != X.shape[0] or {residual.shape[1], len(gain), len(bias)} != {width}:
        raise ValueError("The layer's arrays differ in size.")
    with nogil:
        for row in range(X.shape[0]):
            kernels.add_and_normalize(width, &X[row, 0], &residual[row, 0], &gain[0], &bias[0], epsilon)
    return X.base


def attend(const float[:, ::1] QKV, const Py_ssize_t[::1] lengths, Py_ssize_t n_heads):
    """Self-attention within windows of these lengths. A row has a query, a key and a value."""
    cdef const Kernels *kernels = current_kernels()
    cdef Py_ssize_t width = QKV.shape[1] // 3, size = width // n_heads
    if np.sum(lengths) != QKV.shape[0] or np.min(lengths) < 1 or 3 * n_heads * size != QKV.shape[1]:
        raise ValueError("The windows or the heads do not fit the rows.")
    cdef Py_ssize_t room = max(in_panels(np.max(lengths)), in_panels(size)) * PANEL
    cdef float[:, ::1] panels = np.zeros((2, room * in_panels(size) * PANEL), np.float32)
    cdef float[:, :, ::1] blocks = np.zeros((3, BLOCK_ROWS, room), np.float32)
    cdef float[:, ::1] Y = np.empty((QKV.shape[0], width), np.float32)
    cdef Rows zeros = Rows(&blocks[0, 0, 0], 0), scores = Rows(&blocks[1, 0, 0], room)
    cdef Rows mixed = Rows(&blocks[2, 0, 0], room), queries
    cdef Matrix keys, values
    cdef Py_ssize_t window, head, first = 0, length, start, n_rows, row
    with nogil:
        for window in range(lengths.shape[0]):
            length = lengths[window]
            keys = Matrix(size, in_panels(length), &panels[0, 0], NULL, NULL)
            values = Matrix(length, in_panels(size), &panels[1, 0], NULL, NULL)
            for head in range(n_heads):
                pack(length, size, &QKV[first, width + head * size], width, &panels[0, 0], &panels[1, 0])
                start = first
                while start < first + length:
                    n_rows = min(first + length - start, <Py_ssize_t>BLOCK_ROWS)
                    queries = Rows(<float *>&QKV[start, head * size], 3 * width)
                    kernels.multiply(&keys, n_rows, queries, zeros, scores)
                    for row in range(n_rows):
                        kernels.softmax(length, scores.data + row * room, 1 / sqrtf(size))
                    kernels.multiply(&values, n_rows, scores, zeros, mixed)
                    for row in range(n_rows):
                        memcpy(&Y[start + row, head * size], mixed.data + row * room, size * sizeof(float))
                    start += n_rows
            first += length
    return Y.base


cdef inline Py_ssize_t in_panels(Py_ssize_t n) noexcept nogil:
    return (n + PANEL - 1) // PANEL


cdef void pack(
    Py_ssize_t length, Py_ssize_t size, const float *key, Py_ssize_t width, float *keys, float *values
) noexcept nogil:
    """One head's keys, transposed, and its values, in panels. A value lies `width` after its key."""
    cdef Py_ssize_t row, k, panel
    cdef float *column
    for row in range(length):
        column = keys + row // PANEL * size * PANEL + row % PANEL
        for k in range(size):
            column[k * PANEL] = key[k]
        for panel in range(size // PANEL):
            memcpy(values + (panel * length + row) * PANEL, key + width + panel * PANEL, PANEL * sizeof(float))
        for k in range(size - size % PANEL, size):
            values[(k // PANEL * length + row) * PANEL + k % PANEL] = key[width + k]
        key += 3 * width
