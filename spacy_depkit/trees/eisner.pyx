"""Eisner's O(n³) chart over projective trees with one root: the best tree and the marginals."""

from libc.math cimport INFINITY, exp, log

import numpy as np

from .scores import NoTree, checked_scores

# An item is a span from a head to an end word on either side of it. A COMPLETE item holds the
# head's dependents on that side. An ARC item holds the arc to the end word and all between them.
cdef enum Kind:
    COMPLETE
    ARC

cdef struct Item:
    Kind kind
    Py_ssize_t head, end


def best_projective_tree(scores):
    """Return the heads of the highest-scoring tree without crossing arcs."""
    return arc_usage(scores, True)[1].argmax(axis=1)


def sum_projective_trees(scores):
    """Return the log of the trees' summed weight, exp(score), and each arc's share of it."""
    return arc_usage(scores, False)


cdef arc_usage(scores, bint best_only):
    cdef Chart chart = Chart(checked_scores(scores), best_only)
    cdef double total
    with nogil:
        total = chart.fill_inside()
    if total == -INFINITY:
        raise NoTree
    with nogil:
        chart.fill_usage()
    return total, np.minimum(chart.usage[<int>ARC], 1)


cdef inline Item part(Item item, Py_ssize_t split, int which) noexcept nogil:
    """One of the two smaller items that make `item` at its `split`-th place."""
    cdef Py_ssize_t step = 1 if item.end > item.head else -1
    cdef Py_ssize_t near = item.head + split * step, far = near + step
    if item.head == item.end:
        # The whole sentence, with word `split` as its root.
        return Item(COMPLETE, split, item.end if which else 0)
    if item.kind == ARC:
        return Item(COMPLETE, item.end, far) if which else Item(COMPLETE, item.head, near)
    return Item(COMPLETE, far, item.end) if which else Item(ARC, item.head, far)


cdef class Chart:
    """Items' scores, and how much of the probability (or of the best tree) uses each."""

    cdef const double[:, ::1] scores
    cdef bint best_only
    cdef Py_ssize_t n
    # Indexed by kind, end and head, so that `usage[ARC]` is laid out like `scores`.
    cdef double[:, :, ::1] inside, usage
    cdef double[::1] shares

    def __cinit__(self, const double[:, ::1] scores, bint best_only):
        self.scores, self.best_only, self.n = scores, best_only, scores.shape[0]
        self.inside = np.zeros((2, self.n, self.n))
        self.usage = np.zeros((2, self.n, self.n))
        self.shares = np.empty(self.n)

    cdef double fill_inside(self) noexcept nogil:
        """Score items from narrow to wide. Return the whole sentence's score."""
        cdef Py_ssize_t width, left, right
        for width in range(1, self.n):
            for left in range(self.n - width):
                right = left + width
                self.inside[<int>ARC, right, left] = self.weigh(Item(ARC, left, right))
                self.inside[<int>ARC, left, right] = self.weigh(Item(ARC, right, left))
                self.inside[<int>COMPLETE, right, left] = self.weigh(Item(COMPLETE, left, right))
                self.inside[<int>COMPLETE, left, right] = self.weigh(Item(COMPLETE, right, left))
        return self.weigh(self.sentence())

    cdef void fill_usage(self) noexcept nogil:
        """Pass usage from wide items to their parts."""
        cdef Py_ssize_t width, left, right, root
        self.pass_down(self.sentence(), 1)
        for root in range(self.n):
            self.usage[<int>ARC, root, root] = self.shares[root]
        for width in range(self.n - 1, 0, -1):
            for left in range(self.n - width):
                right = left + width
                self.pass_down(Item(COMPLETE, left, right), self.usage[<int>COMPLETE, right, left])
                self.pass_down(Item(COMPLETE, right, left), self.usage[<int>COMPLETE, left, right])
                self.pass_down(Item(ARC, left, right), self.usage[<int>ARC, right, left])
                self.pass_down(Item(ARC, right, left), self.usage[<int>ARC, left, right])

    cdef inline Item sentence(self) noexcept nogil:
        return Item(COMPLETE, self.n - 1, self.n - 1)

    cdef inline Py_ssize_t n_splits(self, Item item) noexcept nogil:
        return max(item.end - item.head, item.head - item.end) or self.n

    cdef double weigh(self, Item item) noexcept nogil:
        """Return the item's score, and leave each split's share of it in `shares`."""
        cdef Py_ssize_t split, best = 0, n_splits = self.n_splits(item)
        cdef Item first, second
        cdef double top, total = 0
        for split in range(n_splits):
            first, second = part(item, split, 0), part(item, split, 1)
            self.shares[split] = (
                self.inside[<int>first.kind, first.end, first.head]
                + self.inside[<int>second.kind, second.end, second.head]
                + (self.scores[split, split] if item.head == item.end else 0)
            )
            if self.shares[split] > self.shares[best]:
                best = split
        top = self.shares[best]
        if top == -INFINITY:
            return top
        for split in range(n_splits):
            self.shares[split] = split == best if self.best_only else exp(self.shares[split] - top)
            total += self.shares[split]
        for split in range(n_splits):
            self.shares[split] /= total
        return top + log(total) + (self.scores[item.end, item.head] if item.kind == ARC else 0)

    cdef void pass_down(self, Item item, double usage) noexcept nogil:
        cdef Py_ssize_t split
        cdef Item piece
        cdef int which
        if usage == 0:
            return
        self.weigh(item)
        for split in range(self.n_splits(item)):
            for which in range(2):
                piece = part(item, split, which)
                self.usage[<int>piece.kind, piece.end, piece.head] += usage * self.shares[split]
