"""The matrix product of the forward pass.

Unlike BLAS, it sums every row in the same order however many rows there are, so a word's result
is the same to the last bit in any batch. It is fast on the few rows of an LSTM step. And unless it
is to be exact, it rounds its inputs to 11 bits or more where that makes the CPU faster.
"""

from libc.stdint cimport int16_t
from libc.string cimport memcpy, memset

import numpy as np

from .paths cimport BLOCK_ROWS, MAX_ROUNDED_DEPTH, PANEL, current_kernels

cdef enum:
    CACHE_LINE = 64

PANEL_WIDTH = PANEL


cdef class Weights:
    """A matrix cut into zero-padded panels, each of them contiguous, and a bias."""

    def __cinit__(self, W, b=None, *, bint exact):
        if W.ndim != 2 or not W.size or (b is not None and b.shape != W.shape[1:]):
            raise ValueError(f"Cannot multiply by {W.shape} and add {np.shape(b)}.")
        cdef const float[:, ::1] given = np.ascontiguousarray(W, dtype=np.float32)
        cdef Py_ssize_t depth = given.shape[0], size = depth * PANEL, number
        cdef Py_ssize_t n_panels = (given.shape[1] + PANEL - 1) // PANEL
        self.kernels, self.width = current_kernels(), given.shape[1]
        exact = exact or not self.kernels.round_panel or depth % PANEL or depth > MAX_ROUNDED_DEPTH
        cdef float[::1] panels = aligned_empty(size * (n_panels if exact else 1), np.float32)
        cdef int16_t[::1] rounded = aligned_empty(1 if exact else size * n_panels, np.int16)
        cdef float[::1] units = np.empty(n_panels, dtype=np.float32)
        with nogil:
            for number in range(n_panels):
                copy_panel(given, number * PANEL, &panels[number * size if exact else 0])
                if not exact:
                    units[number] = self.kernels.round_panel(
                        depth, &panels[0], &rounded[number * size]
                    )
        self.arrays = panels, rounded, units
        self.matrix = Matrix(depth, n_panels, &panels[0], &rounded[0], &units[0])
        self.product = self.kernels.multiply if exact else self.kernels.multiply_rounded
        bias = np.zeros(n_panels * PANEL, dtype=np.float32)
        bias[: self.width] = 0 if b is None else b
        self.bias = bias

    def __call__(self, X):
        """Return `X @ W + b`."""
        if X.ndim != 2 or X.shape[1] != self.matrix.depth:
            raise ValueError(f"Cannot multiply {X.shape} by {(self.matrix.depth, self.width)}.")
        if X.dtype != np.float32 or X.strides[1] != sizeof(float):
            X = np.array(X, dtype=np.float32, order="C")
        cdef const float[:, :] inputs = X
        cdef Py_ssize_t width = self.matrix.n_panels * PANEL, n_rows = inputs.shape[0]
        Y = aligned_empty(n_rows * width, np.float32).reshape(n_rows, width)
        cdef float[:, ::1] outputs = Y
        cdef Rows x = Rows(<float *>&inputs[0, 0], inputs.strides[0] // <Py_ssize_t>sizeof(float))
        cdef Rows y = Rows(&outputs[0, 0], width)
        with nogil:
            self.multiply(n_rows, x, self.biases(), y)
        return Y[:, : self.width]

    cdef void multiply(self, Py_ssize_t n_rows, Rows x, Rows start, Rows y) noexcept nogil:
        """y = start + x @ W. Their rows must have room for whole panels."""
        while n_rows > 0:
            self.product(&self.matrix, min(n_rows, <Py_ssize_t>BLOCK_ROWS), x, start, y)
            n_rows -= BLOCK_ROWS
            x.data += BLOCK_ROWS * x.stride
            start.data += BLOCK_ROWS * start.stride
            y.data += BLOCK_ROWS * y.stride

    cdef Rows biases(self) noexcept nogil:
        return Rows(<float *>&self.bias[0], 0)


cdef aligned_empty(Py_ssize_t size, dtype):
    cdef Py_ssize_t n_bytes = size * np.dtype(dtype).itemsize
    buffer = np.empty(n_bytes + CACHE_LINE, dtype=np.uint8)
    cdef unsigned char[::1] view = buffer
    cdef size_t skip = -<size_t>&view[0] % CACHE_LINE
    return buffer[skip : skip + n_bytes].view(dtype)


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
