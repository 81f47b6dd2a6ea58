"""The integer product for a pretrained model's matrices, which are deep and have outlying inputs."""

from cpython.ref cimport PyObject

import numpy as np

from .paths cimport BLOCK_ROWS, PANEL, Rows, current_kernels
from .product cimport Weights, aligned_empty

cdef enum:
    # A row is rounded in stretches of this many values, each on a scale of its own.
    STRETCH = 256

ROWS_AT_ONCE = BLOCK_ROWS


def has_byte_products():
    return current_kernels().bytes.multiply != NULL


cdef class DeepWeights:
    """Given a `sample` of typical inputs, each input is centred, and scaled so that it and its
    weights are equally easy to round (SmoothQuant, Xiao et al. 2023). The weights make up for both.
    """

    cdef const float[::1] centres, scales
    cdef Py_ssize_t width, padded_width
    cdef list stretches
    # The same, for use without the GIL.
    cdef const size_t[::1] addresses

    def __cinit__(self, W, b=None, *, int bits, sample=None):
        centres, scales = np.zeros(len(W), np.float32), np.ones(len(W), np.float32)
        if sample is not None:
            centres, variances = sample.mean(axis=0), sample.var(axis=0)
            sizes = np.einsum("ij,ij->i", W, W)
            scales = ((sizes + 1e-12) / (variances + variances.mean() / 4 + 1e-12)) ** 0.25
        self.centres, self.scales = centres.astype(np.float32), scales.astype(np.float32)
        bias = centres @ W + (0 if b is None else b)
        self.stretches = [
            Weights(W[k : k + STRETCH] / scales[k : k + STRETCH, None], bias, bits=bits)
            for k in range(0, len(W), STRETCH)
        ]
        self.addresses = np.array([<size_t><PyObject *>part for part in self.stretches], np.uintp)
        self.width, self.padded_width = len(bias), (len(bias) + PANEL - 1) // PANEL * PANEL

    def __call__(self, const float[:, ::1] X, spread=map):
        """Return `X @ W + b`. `spread` is a `map`, which may share the rows among threads."""
        if X.shape[1] != self.scales.shape[0]:
            raise ValueError(f"Cannot multiply {X.shape[1]} inputs by {self.scales.shape[0]} rows.")
        Y = aligned_empty(X.shape[0] * self.padded_width, np.float32).reshape(-1, self.padded_width)
        list(spread(lambda first: self.fill(X, Y, first), range(0, X.shape[0], BLOCK_ROWS)))
        return Y[:, : self.width]

    cdef fill(self, const float[:, ::1] X, float[:, ::1] Y, Py_ssize_t first):
        cdef Py_ssize_t n_rows = min(X.shape[0] - first, <Py_ssize_t>BLOCK_ROWS), number, row, k
        cdef float scaled[BLOCK_ROWS * STRETCH]
        cdef Rows y = Rows(&Y[first, 0], Y.shape[1]), start
        cdef PyObject *part
        with nogil:
            for number in range(self.addresses.shape[0]):
                part, k = <PyObject *>self.addresses[number], number * STRETCH
                for row in range(n_rows):
                    standardize(
                        min(X.shape[1] - k, <Py_ssize_t>STRETCH), &X[first + row, k],
                        &self.centres[k], &self.scales[k], &scaled[row * STRETCH],
                    )
                start = y if number else (<Weights>part).biases()
                (<Weights>part).multiply(n_rows, Rows(&scaled[0], STRETCH), start, y)


cdef inline void standardize(
    Py_ssize_t n, const float *values, const float *centres, const float *scales, float *scaled
) noexcept nogil:
    cdef Py_ssize_t i
    for i in range(n):
        scaled[i] = (values[i] - centres[i]) * scales[i]
