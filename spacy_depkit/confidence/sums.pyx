"""The loops of the regression that NumPy would need hundreds of calls for."""

from libc.stdint cimport uint64_t

import numpy as np

cdef uint64_t HASH_MULTIPLIER = 0x9E3779B97F4A7C15


def category(*parts):
    """One hash for each combination of the parts' values."""
    codes = np.empty(len(parts[0]), dtype=np.uint64)
    cdef uint64_t[::1] code = codes
    cdef const uint64_t[::1] values
    cdef Py_ssize_t i
    code[:] = 1
    for part in parts:
        values = part.astype(np.uint64, order="C")
        if values.shape[0] != code.shape[0]:
            raise ValueError("The parts of a category differ in length.")
        for i in range(code.shape[0]):
            code[i] = (code[i] + values[i]) * HASH_MULTIPLIER
            code[i] ^= code[i] >> 29
    return codes


def weighted_sums(
    const double[::1] number_weights, const double[:, ::1] numbers,
    const float[::1] bucket_weights, const Py_ssize_t[:, ::1] buckets, double bias,
):
    """Adding feature by feature gives a word the same result in a batch of any size."""
    cdef Py_ssize_t n_words = numbers.shape[1], feature, word, bucket
    if number_weights.shape[0] != numbers.shape[0] or buckets.shape[1] != n_words:
        raise ValueError("The features are not those that the weights were fitted on.")
    sums = np.full(n_words, bias)
    cdef double[::1] totals = sums
    with nogil:
        for feature in range(numbers.shape[0]):
            for word in range(n_words):
                totals[word] += number_weights[feature] * numbers[feature, word]
        for feature in range(buckets.shape[0]):
            for word in range(n_words):
                bucket = buckets[feature, word]
                totals[word] += bucket_weights[bucket] if bucket < bucket_weights.shape[0] else 0
    return sums
