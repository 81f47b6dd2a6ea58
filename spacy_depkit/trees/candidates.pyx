"""Ranks each word's candidate heads."""

import numpy as np


def best_others(
    const Py_ssize_t[::1] counts, given, const Py_ssize_t[::1] chosen, int n_ranks
):
    """Each word has a run of `counts` of the `given` probabilities,
    and has taken the one at `chosen`.

    Return a row for each rank, of the other candidates' places in their run, and a row of their
    shares of what the chosen one leaves. Where candidates run out, the share is 0.
    """
    cdef const double[::1] probabilities = np.ascontiguousarray(given, dtype=np.float64)
    if chosen.shape[0] != counts.shape[0] or sum_of(counts) != probabilities.shape[0]:
        raise ValueError("The probabilities do not fit the counts.")
    all_places = np.zeros((n_ranks, counts.shape[0]), dtype=np.intp)
    all_shares = np.zeros((n_ranks, counts.shape[0]), dtype=np.float32)
    cdef Py_ssize_t[:, ::1] places = all_places
    cdef float[:, ::1] shares = all_shares
    cdef double[::1] best = np.empty(n_ranks)
    cdef Py_ssize_t word, place, rank, start = 0
    cdef double doubt, probability
    with nogil:
        for word in range(counts.shape[0]):
            doubt = 0
            for rank in range(n_ranks):
                best[rank] = 0
            for place in range(counts[word]):
                probability = probabilities[start + place] * (place != chosen[word])
                doubt, rank = doubt + probability, n_ranks
                while rank and probability >= best[rank - 1]:
                    if rank < n_ranks:
                        best[rank], places[rank, word] = best[rank - 1], places[rank - 1, word]
                    rank -= 1
                if rank < n_ranks:
                    best[rank], places[rank, word] = probability, place
            for rank in range(n_ranks):
                shares[rank, word] = best[rank] / doubt if doubt > 0 else 0
            start += counts[word]
    return all_places, all_shares


cdef Py_ssize_t sum_of(const Py_ssize_t[::1] counts) noexcept:
    cdef Py_ssize_t i, total = 0
    for i in range(counts.shape[0]):
        total += max(counts[i], 0)
    return total
