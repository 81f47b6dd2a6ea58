"""Arc marginals over all trees with one root, by the Matrix-Tree theorem.

Inverting the Laplacian loses every digit when a cycle is much stronger than the arcs that leave
it. Here its determinant comes from eliminating one word at a time, which only adds positive
weights, and the marginals come from undoing those steps.
"""

from libc.math cimport INFINITY, exp, log, log1p

import numpy as np

from .scores import checked_scores
from .spanning import best_spanning_tree

# While each word's scores span less than this, plain weights neither overflow nor vanish.
cdef double PLAIN_RANGE = 320
# A probability of exp(-x) is lost in rounding from here on.
cdef double NEGLIGIBLE = 50


def sum_spanning_trees(scores):
    """Return the log of the trees' summed weight, exp(score), and each arc's share of it."""
    matrix = given = checked_scores(scores)
    cdef Py_ssize_t n = len(matrix), word
    cdef double log_total = 0
    if score_range(matrix) > PLAIN_RANGE:
        matrix = with_floor(matrix)
    cdef bint in_logs = score_range(matrix) > PLAIN_RANGE
    marginals = np.zeros((n, n))
    cdef const double[:, ::1] score_view = matrix
    cdef double[:, ::1] direct = np.empty((n, n)), weights = np.empty((n, n)), counts = marginals
    cdef double[::1] totals = np.empty(n)
    with nogil:
        load(score_view, direct, in_logs)
        weights[...] = direct
        eliminate(weights, totals, in_logs)
        restore(weights, totals, counts, in_logs)
        keep_direct_shares(direct, weights, counts, in_logs)
        # The first word's total is its weight as the root of all the rest.
        totals[0] = weights[0, 0]
        for word in range(n):
            log_total += score_view[word, word] + (totals[word] if in_logs else log(totals[word]))
    if matrix is given:
        return log_total, marginals
    return log_total + given.max(axis=1).sum(), marginals * (given > -np.inf)


cdef double score_range(const double[:, ::1] scores) noexcept nogil:
    cdef double low, high, widest = 0
    cdef Py_ssize_t dependent, head
    for dependent in range(scores.shape[0]):
        low = high = scores[dependent, 0]
        for head in range(scores.shape[0]):
            low = min(low, scores[dependent, head])
            high = max(high, scores[dependent, head])
        widest = max(widest, high - low if low > -INFINITY else INFINITY)
    return widest


cdef with_floor(matrix):
    """Raise hopeless scores to a level that is still hopeless but drowns no other's digits."""
    heads = best_spanning_tree(matrix)
    matrix = matrix - matrix.max(axis=1, keepdims=True)
    best = matrix[np.arange(len(matrix)), heads].sum()
    return np.maximum(matrix, best - room_for_others(matrix) - NEGLIGIBLE)


cdef double room_for_others(matrix):
    """With each row's best score at zero, the log of a bound on the weight of all trees."""
    return np.log(np.exp(np.maximum(matrix, -NEGLIGIBLE)).sum(axis=1)).sum()


cdef void load(const double[:, ::1] scores, double[:, ::1] weights, bint in_logs) noexcept nogil:
    cdef Py_ssize_t dependent, head
    cdef double shifted
    for dependent in range(scores.shape[0]):
        for head in range(scores.shape[0]):
            shifted = scores[dependent, head] - scores[dependent, dependent]
            weights[dependent, head] = shifted if in_logs else exp(shifted)


cdef void eliminate(double[:, ::1] weights, double[::1] totals, bint in_logs) noexcept nogil:
    """Remove words from the last on, passing each one's dependents on to its heads."""
    cdef Py_ssize_t word, dependent, head
    cdef double to_word, as_root
    for word in range(weights.shape[0] - 1, 0, -1):
        # Leaving the root arc out of the total is what allows only one root.
        totals[word] = weights[word, 0]
        for head in range(1, word):
            totals[word] = plus(totals[word], weights[word, head], in_logs)
        for dependent in range(word):
            to_word = over(weights[dependent, word], totals[word], in_logs)
            as_root = weights[dependent, dependent]
            for head in range(word):
                weights[dependent, head] = plus(
                    weights[dependent, head], times(to_word, weights[word, head], in_logs), in_logs
                )
            weights[dependent, dependent] = plus(
                as_root, times(to_word, weights[word, word], in_logs), in_logs
            )


cdef void restore(
    double[:, ::1] weights, double[::1] totals, double[:, ::1] counts, bint in_logs
) noexcept nogil:
    """Put the words back, handing each arc's expected count to the two arcs it stood for."""
    cdef Py_ssize_t n = weights.shape[0], word, dependent, head, onward
    cdef double to_word, detour, moved, all_moved
    counts[0, 0] = 1
    for word in range(1, n):
        all_moved = 0
        for dependent in range(word):
            to_word = over(weights[dependent, word], totals[word], in_logs)
            for head in range(word):
                onward = word if head == dependent else head
                detour = times(to_word, weights[word, onward], in_logs)
                moved = counts[dependent, head] * share(detour, weights[dependent, head], in_logs)
                counts[dependent, word] += moved
                counts[word, onward] += moved
            all_moved += counts[dependent, word]
        for head in range(word):
            counts[word, head] += (1 - all_moved) * share(
                weights[word, head], totals[word], in_logs
            )


cdef void keep_direct_shares(
    double[:, ::1] direct, double[:, ::1] weights, double[:, ::1] counts, bint in_logs
) noexcept nogil:
    """Leave each arc the part of its count that is owed to its own weight, not to detours."""
    cdef Py_ssize_t dependent, head
    for dependent in range(weights.shape[0]):
        for head in range(weights.shape[0]):
            counts[dependent, head] = min(1.0, max(0.0, counts[dependent, head])) * share(
                direct[dependent, head], weights[dependent, head], in_logs
            )


cdef inline double plus(double a, double b, bint in_logs) noexcept nogil:
    return max(a, b) + log1p(exp(-abs(a - b))) if in_logs else a + b


cdef inline double times(double a, double b, bint in_logs) noexcept nogil:
    return a + b if in_logs else a * b


cdef inline double over(double a, double b, bint in_logs) noexcept nogil:
    return a - b if in_logs else a / b


cdef inline double share(double part, double whole, bint in_logs) noexcept nogil:
    return exp(min(0.0, part - whole)) if in_logs else part / whole
