"""The products of every two words of a sentence."""

from libc.string cimport memset

import numpy as np

from .paths cimport BLOCK_ROWS, PANEL, Kernels, Matrix, Rows, current_kernels


def arc_products(
    const float[:, :] asked, const float[:, :] heads, const Py_ssize_t[::1] lengths,
    const Py_ssize_t[::1] band_of_distance,
):
    """Each sentence's matrix of scores, flat and end to end.

    A dependent's row of `asked` is a query, which is multiplied with the rows of `heads`, and then
    a score for each band of distance. The middle of `band_of_distance` is for the distance 0.
    """
    cdef Py_ssize_t width = heads.shape[1], farthest = band_of_distance.shape[0] // 2
    cdef Py_ssize_t n_words = 0, n_arcs = 0, sentence, n, first = 0, word, head, distance
    for sentence in range(lengths.shape[0]):
        n_words, n_arcs = n_words + abs(lengths[sentence]), n_arcs + lengths[sentence] ** 2
    if not (
        n_words == asked.shape[0] == heads.shape[0]
        and asked.shape[1] > width + band_of_distance[2 * farthest]
        and asked.strides[1] == sizeof(float)
    ):
        raise ValueError("The words' vectors do not fit the sentences or each other.")
    flat = np.empty(n_arcs, dtype=np.float32)
    cdef float[::1] scores = flat, panel = np.zeros(width * PANEL, dtype=np.float32)
    cdef float *matrix = &scores[0]
    cdef const Kernels *kernels = current_kernels()
    with nogil:
        for sentence in range(lengths.shape[0]):
            n = lengths[sentence]
            multiply_all(kernels, asked, heads, first, n, &panel[0], matrix)
            for word in range(n):
                for head in range(n):
                    distance = min(max(head - word, -farthest), farthest)
                    matrix[word * n + head] += asked[
                        first + word, width + band_of_distance[farthest + distance]
                    ]
            first, matrix = first + n, matrix + n * n
    return flat


cdef void multiply_all(
    const Kernels *kernels, const float[:, :] queries, const float[:, :] heads, Py_ssize_t first,
    Py_ssize_t n, float *panel, float *matrix,
) noexcept nogil:
    """Fill one sentence's matrix, in blocks of dependents by panels of heads."""
    cdef float[PANEL] zeros
    cdef float[BLOCK_ROWS * PANEL] block
    cdef Matrix weights = Matrix(heads.shape[1], 1, panel, NULL, NULL)
    cdef Py_ssize_t stride = queries.strides[0] // <Py_ssize_t>sizeof(float)
    cdef Py_ssize_t head = 0, word, n_heads, n_rows, row, column, k
    memset(zeros, 0, sizeof(zeros))
    while head < n:
        n_heads, word = min(n - head, <Py_ssize_t>PANEL), 0
        for column in range(n_heads):
            for k in range(weights.depth):
                panel[k * PANEL + column] = heads[first + head + column, k]
        while word < n:
            n_rows = min(n - word, <Py_ssize_t>BLOCK_ROWS)
            kernels.multiply(
                &weights, n_rows, Rows(<float *>&queries[first + word, 0], stride),
                Rows(&zeros[0], 0), Rows(&block[0], PANEL),
            )
            for row in range(n_rows):
                for column in range(n_heads):
                    matrix[(word + row) * n + head + column] = block[row * PANEL + column]
            word += n_rows
        head += n_heads
