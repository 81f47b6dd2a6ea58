"""The loops of a regression's prediction."""

from libc.math cimport exp, log

import numpy as np


def both_logs(probabilities, double floor):
    """A row of log p and log (1 - p) for each. A regression on these two is beta calibration."""
    cdef const double[:] given = np.asarray(probabilities, dtype=np.float64)
    logs = np.empty((given.shape[0], 2))
    cdef double[:, ::1] rows = logs
    cdef double clipped
    cdef Py_ssize_t i
    for i in range(given.shape[0]):
        clipped = min(max(given[i], 0), 1)
        rows[i, 0], rows[i, 1] = log(clipped + floor), log(1 - clipped + floor)
    return logs


def logistic_sums(
    const double[:, ::1] numbers, const Py_ssize_t[:, ::1] buckets, double bias,
    const double[::1] number_weights, const float[::1] bucket_weights,
):
    """Unlike BLAS, it gives a word the same result in a batch of any size."""
    cdef Py_ssize_t n_words = numbers.shape[0], feature, word
    cdef double total
    cdef bint fits = number_weights.shape[0] == numbers.shape[1] and buckets.shape[0] == n_words
    probabilities = np.empty(n_words)
    cdef double[::1] results = probabilities
    with nogil:
        for word in range(n_words * fits):
            total = bias + dot(&number_weights[0], &numbers[word, 0], numbers.shape[1])
            for feature in range(buckets.shape[1]):
                fits &= 0 <= buckets[word, feature] < bucket_weights.shape[0]
                total += bucket_weights[buckets[word, feature]] if fits else 0
            results[word] = 1 / (1 + exp(-total))
    if not fits:
        raise ValueError("The features are not those that the weights were fitted on.")
    return probabilities


cdef inline double dot(const double *first, const double *second, Py_ssize_t n) noexcept nogil:
    # One running sum would have to wait for each addition.
    cdef double[4] sums = [0, 0, 0, 0]
    cdef Py_ssize_t i, lane
    for i in range(n // 4):
        for lane in range(4):
            sums[lane] += first[4 * i + lane] * second[4 * i + lane]
    for i in range(n - n % 4, n):
        sums[0] += first[i] * second[i]
    return sums[0] + sums[1] + sums[2] + sums[3]
