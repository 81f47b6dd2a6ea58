"""The matrix product of the forward pass.

Unlike BLAS, it sums every row in the same order however many rows there are, so a word's result
is the same to the last bit in any batch. It is fast on the few rows of an LSTM step. And outside
training it rounds its inputs to 11 bits or more, which doubles its speed on CPUs with AVX2.
"""

from libc.stddef cimport ptrdiff_t
from libc.string cimport memcpy, memset

import numpy as np

cdef extern from "product.h" nogil:
    enum: PANEL, BLOCK_ROWS, MAX_ROUNDED_DEPTH
    bint has_avx2()
    void add_block(
        ptrdiff_t rows, ptrdiff_t depth, ptrdiff_t n_panels, const float *x, ptrdiff_t x_stride,
        const float *panels, float *y, ptrdiff_t y_stride,
    )
    float round_panel(ptrdiff_t depth, const float *panel, int16_t *pairs)
    void add_rounded_block(
        ptrdiff_t rows, ptrdiff_t depth, ptrdiff_t n_panels, const float *x, ptrdiff_t x_stride,
        const int16_t *panels, const float *panel_units, float *y, ptrdiff_t y_stride,
    )

cdef enum:
    CACHE_LINE = 64

PANEL_WIDTH = PANEL


def affine(X, W, b, *, bint exact):
    """Return `X @ W + b`, to about three digits unless `exact`."""
    cdef const float[:, ::1] inputs = np.ascontiguousarray(X, dtype=np.float32)
    if W.ndim != 2 or inputs.shape[1] != W.shape[0] or b.shape != W.shape[1:] or not W.size:
        raise ValueError(f"Cannot multiply {X.shape} by {W.shape} and add {b.shape}.")
    cdef Weights weights = Weights(W, exact)
    cdef Py_ssize_t width = weights.n_panels * PANEL, n_rows = inputs.shape[0]
    cdef Py_ssize_t first = 0, row, rows
    cdef const float[::1] bias = np.concatenate([b, np.zeros(width - len(b))], dtype=np.float32)
    Y = aligned_empty(n_rows * width, np.float32).reshape(n_rows, width)
    cdef float[:, ::1] outputs = Y
    with nogil:
        # Block by block, so that the bias is still in the cache when the product is added.
        while first < n_rows:
            rows = min(n_rows - first, <Py_ssize_t>BLOCK_ROWS)
            for row in range(first, first + rows):
                memcpy(&outputs[row, 0], &bias[0], width * sizeof(float))
            weights.add_product(rows, &inputs[first, 0], weights.depth, &outputs[first, 0], width)
            first += rows
    return Y[:, : len(b)]


cdef aligned_empty(Py_ssize_t size, dtype):
    cdef Py_ssize_t n_bytes = size * np.dtype(dtype).itemsize
    buffer = np.empty(n_bytes + CACHE_LINE, dtype=np.uint8)
    cdef unsigned char[::1] view = buffer
    cdef size_t skip = -<size_t>&view[0] % CACHE_LINE
    return buffer[skip : skip + n_bytes].view(dtype)


cdef class Weights:
    """A matrix cut into zero-padded panels, each of them contiguous."""

    def __cinit__(self, W, bint exact):
        cdef const float[:, ::1] matrix = np.ascontiguousarray(W, dtype=np.float32)
        cdef Py_ssize_t depth = matrix.shape[0], size = depth * PANEL, number
        cdef float *panel
        self.depth, self.n_panels = depth, (matrix.shape[1] + PANEL - 1) // PANEL
        self.is_rounded = has_avx2() and not (exact or depth % PANEL or depth > MAX_ROUNDED_DEPTH)
        self.panels = aligned_empty(size * (1 if self.is_rounded else self.n_panels), np.float32)
        if self.is_rounded:
            self.rounded_panels = aligned_empty(size * self.n_panels, np.int16)
            self.units = np.empty(self.n_panels, dtype=np.float32)
        with nogil:
            for number in range(self.n_panels):
                panel = &self.panels[0 if self.is_rounded else number * size]
                copy_panel(matrix, number * PANEL, panel)
                if self.is_rounded:
                    self.units[number] = round_panel(
                        depth, panel, &self.rounded_panels[number * size]
                    )

    cdef void add_product(
        self, Py_ssize_t rows, const float *x, Py_ssize_t x_stride, float *y, Py_ssize_t y_stride
    ) noexcept nogil:
        """y += x @ the matrix. The rows of y must have room for whole panels."""
        cdef Py_ssize_t block
        while rows > 0:
            block = min(rows, <Py_ssize_t>BLOCK_ROWS)
            if self.is_rounded:
                add_rounded_block(
                    block, self.depth, self.n_panels, x, x_stride,
                    &self.rounded_panels[0], &self.units[0], y, y_stride,
                )
            else:
                add_block(
                    block, self.depth, self.n_panels, x, x_stride, &self.panels[0], y, y_stride
                )
            rows, x, y = rows - block, x + block * x_stride, y + block * y_stride


cdef void copy_panel(const float[:, ::1] matrix, Py_ssize_t first, float *panel) noexcept nogil:
    cdef Py_ssize_t columns = matrix.shape[1] - first, row
    if columns < PANEL:
        memset(panel, 0, matrix.shape[0] * PANEL * sizeof(float))
    for row in range(matrix.shape[0]):
        # A copy of constant size needs no call.
        if columns >= PANEL:
            memcpy(panel + row * PANEL, &matrix[row, first], PANEL * sizeof(float))
        else:
            memcpy(panel + row * PANEL, &matrix[row, first], columns * sizeof(float))
