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

    def __init__(self, W, b=None, *, int bits, sample=None):
        centres, scales = np.zeros(len(W), np.float32), np.ones(len(W), np.float32)
        if sample is not None:
            centres, variances = sample.mean(axis=0), sample.var(axis=0)
            sizes = np.einsum("ij,ij->i", W, W)
            scales = ((sizes + 1e-12) / (variances + variances.mean() / 4 + 1e-12)) ** 0.25
        bias = centres @ W + (0 if b is None else b)
        stretches = [
            Weights(W[k : k + STRETCH] / scales[k : k + STRETCH, None], bias, bits=bits)
            for k in range(0, len(W), STRETCH)
        ]
        self.adopt(centres, scales, stretches)

    cdef adopt(self, centres, scales, list stretches):
        self.centres, self.scales = centres.astype(np.float32), scales.astype(np.float32)
        self.stretches, self.width = stretches, (<Weights>stretches[0]).width
        self.addresses = np.array([<size_t><PyObject *>part for part in stretches], np.uintp)
        self.padded_width = (self.width + PANEL - 1) // PANEL * PANEL

    def to_arrays(self):
        packed = (array for part in self.stretches for array in part.to_arrays())
        return [np.asarray(self.centres), np.asarray(self.scales), *packed]

    @staticmethod
    def from_arrays(arrays):
        cdef DeepWeights weights = DeepWeights.__new__(DeepWeights)
        centres, scales, *packed = arrays
        stretches = [
            Weights.from_arrays(*packed[3 * i : 3 * i + 3], len(centres[k : k + STRETCH]))
            for i, k in enumerate(range(0, len(centres), STRETCH))
        ]
        weights.adopt(centres, scales, stretches)
        return weights

    def __call__(self, const float[:, ::1] X, spread=map, out=None):
        """Return `X @ W + b`. `spread` is a `map`, which may share the rows among threads.

        `out` is an earlier result, whose memory is used again if it fits.
        """
        if X.shape[1] != self.scales.shape[0]:
            raise ValueError(f"Cannot multiply {X.shape[1]} inputs by {self.scales.shape[0]} rows.")
        Y, shape = out, (X.shape[0], self.padded_width)
        if Y is None or Y.shape != shape:
            Y = aligned_empty(shape[0] * shape[1], np.float32).reshape(shape)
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
