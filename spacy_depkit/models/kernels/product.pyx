"""The matrix product of the forward pass.

Unlike BLAS, it sums every row in the same order however many rows there are, so a word's result
is the same to the last bit in any batch. It is fast on the few rows of an LSTM step. And where that
makes the CPU faster, it can round its inputs to integers of 16 or 8 `bits`.
"""

from libc.string cimport memcpy, memset

import numpy as np

from .paths cimport BLOCK_ROWS, MAX_ROUNDED_DEPTH, PANEL, Rounded, current_kernels

cdef enum:
    CACHE_LINE = 64

PANEL_WIDTH = PANEL


cdef class Weights:
    """A matrix cut into zero-padded panels, each of them contiguous, and a bias."""

    def __init__(self, W, b=None, *, int bits):
        if W.ndim != 2 or not W.size or (b is not None and b.shape != W.shape[1:]):
            raise ValueError(f"Cannot multiply by {W.shape} and add {np.shape(b)}.")
        cdef const float[:, ::1] given = np.ascontiguousarray(W, dtype=np.float32)
        cdef Py_ssize_t depth = given.shape[0], size = depth * PANEL, number
        cdef Py_ssize_t n_panels = (given.shape[1] + PANEL - 1) // PANEL
        cdef Rounded rounded = current_kernels().bytes if bits == 8 else current_kernels().shorts
        if bits not in (8, 16) or not rounded.round or depth % PANEL or depth > MAX_ROUNDED_DEPTH:
            bits = 32
        cdef unsigned char[::1] values = aligned_empty(n_panels * size * bits // 8, np.uint8)
        cdef float[::1] panel = np.empty(size, dtype=np.float32)
        cdef float[:, :, ::1] columns = np.empty((2, n_panels, PANEL), dtype=np.float32)
        cdef void *place
        with nogil:
            for number in range(n_panels):
                place = &values[number * size * bits // 8]
                copy_panel(given, number * PANEL, <float *>place if bits == 32 else &panel[0])
                if bits < 32:
                    rounded.round(
                        depth, &panel[0], place, &columns[0, number, 0], &columns[1, number, 0]
                    )
        bias = np.zeros(given.shape[1], np.float32) if b is None else np.asarray(b, np.float32)
        self.adopt(values, columns, bias, depth)

    cdef adopt(self, const unsigned char[::1] values, const float[:, :, ::1] columns, bias, depth):
        """How many bytes the values have shows their bits."""
        cdef const Kernels *kernels = current_kernels()
        cdef Py_ssize_t n_panels = columns.shape[1], size = depth * n_panels * PANEL
        self.product = (
            kernels.bytes.multiply if values.shape[0] == size and depth <= MAX_ROUNDED_DEPTH
            else kernels.shorts.multiply if values.shape[0] == 2 * size and depth <= MAX_ROUNDED_DEPTH
            else kernels.multiply if values.shape[0] == 4 * size
            else <Product>NULL
        )
        if self.product == NULL or (columns.shape[0], columns.shape[2]) != (2, PANEL):
            raise ValueError("The weights are not packed for this CPU's kernels.")
        self.kernels, self.width, self.arrays = kernels, len(bias), (values, columns)
        self.matrix = Matrix(depth, n_panels, &values[0], &columns[0, 0, 0], &columns[1, 0, 0])
        padded = np.zeros(n_panels * PANEL, dtype=np.float32)
        padded[: self.width] = bias
        self.bias = padded

    def to_arrays(self):
        return [*map(np.asarray, self.arrays), np.asarray(self.bias[: self.width])]

    @staticmethod
    def from_arrays(values, columns, bias, depth):
        cdef Weights weights = Weights.__new__(Weights)
        aligned = aligned_empty(len(values), np.uint8)
        aligned[:] = values
        weights.adopt(aligned, columns, bias, depth)
        return weights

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
