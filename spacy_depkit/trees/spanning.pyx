"""Chu-Liu-Edmonds in Tarjan's O(n²) form, with exactly one root."""

from libc.math cimport INFINITY

import numpy as np

from .scores import NoTree, checked_batch, checked_scores


def best_spanning_tree(scores):
    """Return the heads of the highest-scoring tree, crossing arcs allowed."""
    matrix = checked_scores(scores)
    return best_spanning_trees(matrix.ravel(), [len(matrix)])


def best_spanning_trees(scores, lengths):
    """The same for several sentences' matrices, flat and end to end.

    Cycles are contracted, with root arcs left out of the running, until one group holds every
    word. That group takes a single root arc, so the tree has a single root.
    """
    scores, lengths = checked_batch(scores, lengths)
    heads = np.empty(lengths.sum(), dtype=np.intp)
    cdef const double[::1] flat = scores
    cdef const Py_ssize_t[::1] sizes = lengths
    cdef Py_ssize_t[::1] all_heads = heads
    cdef const double *matrix = &flat[0]
    cdef Py_ssize_t *head_of = &all_heads[0]
    cdef Contraction graph = Contraction(lengths.max())
    cdef Py_ssize_t sentence, n, word
    cdef bint is_forbidden = False
    with nogil:
        for sentence in range(sizes.shape[0]):
            n = sizes[sentence]
            if not graph.take_best_heads(matrix, n, head_of):
                graph.load(matrix, n)
                graph.contract()
                graph.expand(head_of)
            for word in range(n):
                is_forbidden |= matrix[word * n + head_of[word]] == -INFINITY
            matrix, head_of = matrix + n * n, head_of + n
    if is_forbidden:
        raise NoTree
    return heads


cdef class Contraction:
    """Words merged into ever larger groups. A group lives in the slot of one of its words."""

    cdef Py_ssize_t n, n_groups
    # By pair of slots: the best arc into the row's group from the column's, as
    # `dependent * n + head`, and its gain over the arcs it would replace.
    cdef double[:, ::1] gain
    cdef Py_ssize_t[:, ::1] arc
    # By slot: its group (-1 once merged away) and its place on the path (-1 if not on it).
    cdef Py_ssize_t[::1] group, place
    cdef Py_ssize_t[::1] path
    # By group: the group that swallowed it and the arc it chose.
    cdef Py_ssize_t[::1] parent, chosen

    def __cinit__(self, Py_ssize_t n):
        """It has room for sentences of up to `n` words."""
        cdef Py_ssize_t[:, ::1] rows = np.empty((5, 2 * n), dtype=np.intp)
        self.gain = np.empty((n, n))
        self.arc = np.empty((n, n), dtype=np.intp)
        self.group, self.place, self.path = rows[0], rows[1], rows[2]
        self.parent, self.chosen = rows[3], rows[4]

    cdef bint take_best_heads(
        self, const double *scores, Py_ssize_t n, Py_ssize_t *heads
    ) noexcept nogil:
        """Give each word its best head, and tell whether that makes a tree, as it mostly does."""
        cdef Py_ssize_t word, head, n_roots = 0
        for word in range(n):
            heads[word], self.place[word] = 0, -1
            for head in range(n):
                if scores[word * n + head] > scores[word * n + heads[word]]:
                    heads[word] = head
            n_roots += heads[word] == word
        # A climb that meets its own trail anywhere but at the root has found a cycle.
        for word in range(n):
            head = word
            while self.place[head] < 0:
                self.place[head], head = word, heads[head]
            if self.place[head] == word and heads[head] != head:
                return False
        return n_roots == 1

    cdef void load(self, const double *scores, Py_ssize_t n) noexcept nogil:
        cdef Py_ssize_t dependent, head, group
        cdef double score, largest = 1
        self.n = self.n_groups = n
        for group in range(2 * n):
            self.place[group] = self.parent[group] = self.chosen[group] = -1
        for dependent in range(n):
            for head in range(n):
                if scores[dependent * n + head] > -INFINITY:
                    largest = max(largest, abs(scores[dependent * n + head]))
        for dependent in range(n):
            self.group[dependent] = dependent
            for head in range(n):
                score = scores[dependent * n + head]
                # Gains are differences, so -inf becomes a cost that no other arcs can repay.
                self.gain[dependent, head] = score if score > -INFINITY else -2 * n * largest
                self.arc[dependent, head] = dependent * n + head

    cdef void contract(self) noexcept nogil:
        """Follow best heads along a path, and merge each cycle the path closes."""
        cdef Py_ssize_t slot = 0, length = 0, source
        while True:
            self.place[slot] = length
            self.path[length] = slot
            length += 1
            source = self.choose_head(slot)
            if source == slot:
                return
            if self.place[source] >= 0:
                while self.path[length - 1] != source:
                    length -= 1
                    self.merge(source, self.path[length])
                length -= 1
                self.parent[self.group[source]] = self.n_groups
                self.group[source] = self.n_groups
                self.n_groups += 1
            slot = source

    cdef Py_ssize_t choose_head(self, Py_ssize_t slot) noexcept nogil:
        """Give the group its best arc from another group, or the root arc if it is alone."""
        cdef Py_ssize_t other, best = slot
        for other in range(self.n):
            if other != slot and self.group[other] >= 0:
                if best == slot or self.gain[slot, other] > self.gain[slot, best]:
                    best = other
        self.chosen[self.group[slot]] = self.arc[slot, best]
        cdef double best_gain = self.gain[slot, best]
        for other in range(self.n):
            self.gain[slot, other] -= best_gain
        return best

    cdef void merge(self, Py_ssize_t kept, Py_ssize_t gone) noexcept nogil:
        cdef Py_ssize_t other
        self.parent[self.group[gone]] = self.n_groups
        self.group[gone] = -1
        self.keep_better(kept, kept, gone, gone)
        for other in range(self.n):
            if other != kept and self.group[other] >= 0:
                self.keep_better(kept, other, gone, other)
                self.keep_better(other, kept, other, gone)

    cdef inline void keep_better(
        self, Py_ssize_t row, Py_ssize_t column, Py_ssize_t rival_row, Py_ssize_t rival_column
    ) noexcept nogil:
        if self.gain[rival_row, rival_column] > self.gain[row, column]:
            self.gain[row, column] = self.gain[rival_row, rival_column]
            self.arc[row, column] = self.arc[rival_row, rival_column]

    cdef void expand(self, Py_ssize_t *heads) noexcept nogil:
        """Outermost group first, keep its arc and cancel those of the inner groups it enters."""
        cdef Py_ssize_t outer, inner
        for outer in range(self.n_groups - 1, -1, -1):
            if self.chosen[outer] < 0:
                continue
            inner = self.chosen[outer] // self.n
            heads[inner] = self.chosen[outer] % self.n
            while inner != outer:
                self.chosen[inner] = -1
                inner = self.parent[inner]
