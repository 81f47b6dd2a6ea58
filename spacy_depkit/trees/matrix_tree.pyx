"""Arc marginals over all trees with one root, by the Matrix-Tree theorem.

Inverting the Laplacian loses every digit when a cycle is much stronger than the arcs that leave
it. Here its determinant comes from eliminating one word at a time, which only adds positive
weights, and the marginals come from undoing those steps.
"""

from libc.math cimport INFINITY, exp, log, log1p
from libc.string cimport memcpy

import numpy as np

from .scores import checked_batch, checked_scores
from .spanning import best_spanning_tree

# While each word's scores span less than this, plain weights neither overflow nor vanish.
cdef double PLAIN_RANGE = 320
# A probability of exp(-x) is lost in rounding from here on.
cdef double NEGLIGIBLE = 50


def sum_spanning_trees(scores):
    """Return the log of the trees' summed weight, exp(score), and each arc's share of it."""
    matrix = checked_scores(scores)
    log_totals, marginals = sum_spanning_trees_of_batch(matrix.ravel(), [len(matrix)])
    return float(log_totals[0]), marginals.reshape(matrix.shape)


def sum_spanning_trees_of_batch(scores, lengths):
    """The same for several sentences' matrices, flat and end to end."""
    scores, lengths = checked_batch(scores, lengths)
    log_totals, marginals, longest = np.empty(len(lengths)), np.zeros(len(scores)), lengths.max()
    cdef const double[::1] flat = scores
    cdef const Py_ssize_t[::1] sizes = lengths
    cdef double[::1] totals = log_totals, counts = marginals
    cdef double[::1] scratch = np.empty(2 * longest * longest + longest)
    cdef Py_ssize_t sentence, n, start = 0
    with nogil:
        for sentence in range(sizes.shape[0]):
            n = sizes[sentence]
            if score_range(&flat[start], n) <= PLAIN_RANGE:
                totals[sentence] = add_up(&flat[start], n, &counts[start], &scratch[0], False)
            else:
                with gil:
                    matrix = scores[start : start + n * n].reshape(n, n)
                    totals[sentence] = add_up_extremes(matrix, &counts[start], &scratch[0])
            start += n * n
    return log_totals, marginals


cdef double add_up_extremes(given, double *counts, double *scratch) except? -1:
    cdef const double[:, ::1] floored = with_floor(given), original = given
    cdef Py_ssize_t n = len(given), arc
    cdef bint in_logs = score_range(&floored[0, 0], n) > PLAIN_RANGE
    cdef double log_total = add_up(&floored[0, 0], n, counts, scratch, in_logs)
    for arc in range(n * n):
        counts[arc] *= original[arc // n, arc % n] > -INFINITY
    return log_total + given.max(axis=1).sum()


cdef inline double add_up(
    const double *scores, Py_ssize_t n, double *counts, double *scratch, bint in_logs
) noexcept nogil:
    """Fill `counts`, which are zero, with the marginals. Return the log of the total."""
    cdef double *direct = scratch
    cdef double *weights = scratch + n * n
    cdef double *totals = scratch + 2 * n * n
    cdef double log_total = 0
    cdef Py_ssize_t word
    load(scores, n, direct, in_logs)
    memcpy(weights, direct, n * n * sizeof(double))
    eliminate(weights, n, totals, in_logs)
    restore(weights, n, totals, counts, in_logs)
    keep_direct_shares(direct, weights, n, counts, in_logs)
    # The first word's total is its weight as the root of all the rest.
    totals[0] = weights[0]
    for word in range(n):
        log_total += scores[word * n + word] + (totals[word] if in_logs else log(totals[word]))
    return log_total


cdef double score_range(const double *scores, Py_ssize_t n) noexcept nogil:
    cdef double low, high, widest = 0
    cdef Py_ssize_t dependent, head
    for dependent in range(n):
        low = high = scores[dependent * n]
        for head in range(n):
            low = min(low, scores[dependent * n + head])
            high = max(high, scores[dependent * n + head])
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


cdef inline void load(
    const double *scores, Py_ssize_t n, double *weights, bint in_logs
) noexcept nogil:
    cdef Py_ssize_t dependent, head
    cdef double shifted
    for dependent in range(n):
        for head in range(n):
            shifted = scores[dependent * n + head] - scores[dependent * n + dependent]
            weights[dependent * n + head] = shifted if in_logs else exp(shifted)


cdef inline void eliminate(
    double *weights, Py_ssize_t n, double *totals, bint in_logs
) noexcept nogil:
    """Remove words from the last on, passing each one's dependents on to its heads."""
    cdef Py_ssize_t word, dependent, head
    cdef double to_word, as_root
    cdef double *of_word
    cdef double *of_dependent
    for word in range(n - 1, 0, -1):
        of_word = weights + word * n
        # Leaving the root arc out of the total is what allows only one root.
        totals[word] = of_word[0]
        for head in range(1, word):
            totals[word] = plus(totals[word], of_word[head], in_logs)
        for dependent in range(word):
            of_dependent = weights + dependent * n
            to_word = over(of_dependent[word], totals[word], in_logs)
            as_root = of_dependent[dependent]
            for head in range(word):
                of_dependent[head] = plus(
                    of_dependent[head], times(to_word, of_word[head], in_logs), in_logs
                )
            of_dependent[dependent] = plus(as_root, times(to_word, of_word[word], in_logs), in_logs)


cdef inline void restore(
    const double *weights, Py_ssize_t n, const double *totals, double *counts, bint in_logs
) noexcept nogil:
    """Put the words back, handing each arc's expected count to the two arcs it stood for."""
    cdef Py_ssize_t word, dependent, head, onward, arc
    cdef double to_word, detour, moved, moved_here, all_moved
    counts[0] = 1
    for word in range(1, n):
        all_moved = 0
        for dependent in range(word):
            to_word, moved_here = over(weights[dependent * n + word], totals[word], in_logs), 0
            for head in range(word):
                arc, onward = dependent * n + head, word * n + (word if head == dependent else head)
                detour = times(to_word, weights[onward], in_logs)
                moved = counts[arc] * share(detour, weights[arc], in_logs)
                moved_here += moved
                counts[onward] += moved
            counts[dependent * n + word] = moved_here
            all_moved += moved_here
        for arc in range(word * n, word * n + word):
            counts[arc] += (1 - all_moved) * share(weights[arc], totals[word], in_logs)


cdef inline void keep_direct_shares(
    const double *direct, const double *weights, Py_ssize_t n, double *counts, bint in_logs
) noexcept nogil:
    """Leave each arc the part of its count that is owed to its own weight, not to detours."""
    cdef Py_ssize_t arc
    for arc in range(n * n):
        counts[arc] = min(1.0, max(0.0, counts[arc])) * share(direct[arc], weights[arc], in_logs)


cdef inline double plus(double a, double b, bint in_logs) noexcept nogil:
    return max(a, b) + log1p(exp(-abs(a - b))) if in_logs else a + b


cdef inline double times(double a, double b, bint in_logs) noexcept nogil:
    return a + b if in_logs else a * b


cdef inline double over(double a, double b, bint in_logs) noexcept nogil:
    return a - b if in_logs else a / b


cdef inline double share(double part, double whole, bint in_logs) noexcept nogil:
    return exp(min(0.0, part - whole)) if in_logs else part / whole
