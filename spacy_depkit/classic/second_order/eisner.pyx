"""Eisner's chart with scores for pairs of arcs: adjacent siblings, and grandparents.

Each word has k candidate heads. Siblings cost O(n³). Grandparents make each item depend on which
candidate its own head hangs from, which costs O(kn³), and so O(n⁴) without pruning.
"""

from libc.math cimport INFINITY, exp, log

import numpy as np

from ...trees.scores import NoTree, checked_scores

# A COMPLETE item holds a head's dependents as far as an end word. An ARC item holds the arc to the
# end word and all between them. A SIBLINGS item holds all between two neighbouring dependents.
cdef enum Kind:
    COMPLETE
    ARC
    SIBLINGS

cdef struct Item:
    Kind kind
    # In SIBLINGS, `head` is the sibling that is nearer to the parent.
    Py_ssize_t head, end
    # The number of a candidate head: of `head`, or in SIBLINGS of `end`.
    Py_ssize_t context

# The places in `Chart.values` whose sum is one way of making an item.
cdef struct Way:
    Py_ssize_t first, second, score

cdef enum:
    # Two constants lead the values.
    ZERO
    IMPOSSIBLE
    FIRST_ITEM


def best_second_order_tree(scores, pairs):
    """Return the heads of the projective tree whose arcs and pairs of arcs score highest."""
    return Chart(checked_scores(scores), pairs, True).run()[1].argmax(axis=1)


def sum_second_order_trees(scores, pairs):
    """Return the log of the projective trees' summed weight, and the marginals of the arcs and of
    the pairs, laid out like their scores."""
    return Chart(checked_scores(scores), pairs, False).run()


cdef class Chart:
    """Items' and parts' scores end to end, and how much of the probability uses each."""

    cdef object pairs
    cdef bint best_only, has_grandparents
    cdef Py_ssize_t n, k, n_contexts, arcs_at, siblings_at, grandparents_at
    cdef const Py_ssize_t[:, ::1] candidates
    # For a word and a head, which of the word's candidates that is, or -1.
    cdef Py_ssize_t[:, ::1] slots
    cdef double[::1] values, usage, shares
    cdef Way[::1] ways

    def __cinit__(self, scores, pairs, bint best_only):
        pairs.check(len(scores))
        self.pairs, self.best_only = pairs, best_only
        self.has_grandparents = pairs.grandparents is not None
        self.n, self.k = pairs.candidates.shape
        self.n_contexts = self.k if self.has_grandparents else 1
        self.candidates = np.ascontiguousarray(pairs.candidates, dtype=np.intp)
        self.slots = slots = pairs.slots()
        self.arcs_at = FIRST_ITEM + 3 * self.n * self.n * self.n_contexts
        self.siblings_at = self.arcs_at + self.n * self.n
        self.grandparents_at = self.siblings_at + pairs.siblings.size
        items = np.full((3, self.n * self.n, self.n_contexts), -np.inf)
        # A word alone is complete.
        items[<int>COMPLETE, :: self.n + 1] = 0
        parts = [[0, -np.inf], items, np.where(slots < 0, -np.inf, scores), *pairs.scores()]
        self.values = np.concatenate(parts, axis=None, dtype=np.float64)
        self.usage = np.zeros(self.values.shape[0])
        self.shares = np.empty(self.n)
        self.ways = np.empty(self.n, dtype=[(name, np.intp) for name in ("first", "second", "score")])

    def run(self):
        cdef double total
        with nogil:
            total = self.fill_inside()
        if total == -INFINITY:
            raise NoTree
        with nogil:
            self.fill_usage()
        starts = [self.arcs_at, self.siblings_at, self.grandparents_at]
        _, arcs, siblings, grandparents = np.split(np.minimum(self.usage, 1), starts)
        return total, arcs.reshape(self.n, self.n), self.pairs.like(siblings, grandparents)

    cdef double fill_inside(self) noexcept nogil:
        cdef Py_ssize_t width, left, step, context
        cdef Item item
        for width in range(1, self.n):
            for left in range(self.n - width):
                for step in range(6):
                    item = item_at(left, left + width, step)
                    for context in range(self.n_contexts):
                        item.context = context
                        self.values[self.place(item)] = self.weigh(item)
        return self.combine(self.list_roots())

    cdef void fill_usage(self) noexcept nogil:
        cdef Py_ssize_t width, left, step, context
        cdef Item item
        cdef double usage
        self.pass_down(self.list_roots(), 1)
        for width in range(self.n - 1, 0, -1):
            for left in range(self.n - width):
                for step in range(5, -1, -1):
                    item = item_at(left, left + width, step)
                    for context in range(self.n_contexts):
                        item.context = context
                        usage = self.usage[self.place(item)]
                        if usage > 0:
                            self.pass_down(self.list_ways(item), usage)
                        if usage > 0 and item.kind == ARC:
                            self.usage[self.arc(item.head, item.end)] += usage
                            self.usage[self.grandparent(item)] += usage

    cdef double weigh(self, Item item) noexcept nogil:
        cdef double own = 0
        if item.kind == ARC:
            own = self.values[self.arc(item.head, item.end)]
            if own == -INFINITY:
                return own
            own += self.values[self.grandparent(item)]
        return own + self.combine(self.list_ways(item))

    cdef Py_ssize_t list_roots(self) noexcept nogil:
        cdef Py_ssize_t root
        for root in range(self.n):
            self.ways[root] = Way(
                self.complete(root, root, 0),
                self.complete(root, root, self.n - 1),
                self.arc(root, root),
            )
        return self.n

    cdef Py_ssize_t list_ways(self, Item item) noexcept nogil:
        """Fill `ways`, and return how many there are."""
        cdef Py_ssize_t head = item.head, end = item.end, step = 1 if end > head else -1
        cdef Py_ssize_t width = (end - head) * step, split, near, parent, siblings
        if item.kind == COMPLETE:
            for split in range(width):
                near = head + (split + 1) * step
                self.ways[split] = Way(
                    self.place(Item(ARC, head, near, item.context)),
                    self.complete(head, near, end),
                    ZERO,
                )
        elif item.kind == ARC:
            siblings = self.siblings_at + (end * self.k + self.slots[end, head]) * self.n
            self.ways[0] = Way(ZERO, self.complete(head, end, head + step), siblings + head)
            for split in range(1, width):
                near = head + split * step
                self.ways[split] = Way(
                    self.place(Item(ARC, head, near, item.context)),
                    self.place(Item(SIBLINGS, near, end, self.context(end, head))),
                    siblings + near,
                )
        else:
            parent = self.candidates[end, item.context]
            if self.has_grandparents and ((parent - head) * step >= 0 or self.slots[head, parent] < 0):
                return 0
            for split in range(width):
                near = head + split * step
                self.ways[split] = Way(
                    self.complete(parent, head, near),
                    self.complete(parent, end, near + step),
                    ZERO,
                )
        return width

    cdef double combine(self, Py_ssize_t n_ways) noexcept nogil:
        """Return the ways' joint score, and leave each one's share of it in `shares`."""
        cdef Py_ssize_t i, best = 0
        cdef double top = -INFINITY, total = 0
        cdef Way way
        for i in range(n_ways):
            way = self.ways[i]
            self.shares[i] = self.values[way.first] + self.values[way.second] + self.values[way.score]
            if self.shares[i] > top:
                best, top = i, self.shares[i]
        if top == -INFINITY:
            return top
        for i in range(n_ways):
            if self.best_only or self.shares[i] == -INFINITY:
                self.shares[i] = i == best
            else:
                self.shares[i] = exp(self.shares[i] - top)
            total += self.shares[i]
        if self.best_only:
            return top
        for i in range(n_ways):
            self.shares[i] /= total
        return top + log(total)

    cdef void pass_down(self, Py_ssize_t n_ways, double usage) noexcept nogil:
        cdef Py_ssize_t i
        self.combine(n_ways)
        for i in range(n_ways):
            self.usage[self.ways[i].first] += usage * self.shares[i]
            self.usage[self.ways[i].second] += usage * self.shares[i]
            self.usage[self.ways[i].score] += usage * self.shares[i]

    cdef inline Py_ssize_t context(self, Py_ssize_t word, Py_ssize_t head) noexcept nogil:
        return self.slots[word, head] if self.has_grandparents else 0

    cdef inline Py_ssize_t place(self, Item item) noexcept nogil:
        cdef Py_ssize_t span = (<Py_ssize_t>item.kind * self.n + item.head) * self.n + item.end
        return FIRST_ITEM + span * self.n_contexts + item.context

    cdef inline Py_ssize_t complete(
        self, Py_ssize_t parent, Py_ssize_t head, Py_ssize_t end
    ) noexcept nogil:
        """The place of a COMPLETE item whose head hangs from `parent`."""
        cdef Py_ssize_t context = self.context(head, parent)
        return IMPOSSIBLE if context < 0 else self.place(Item(COMPLETE, head, end, context))

    cdef inline Py_ssize_t arc(self, Py_ssize_t head, Py_ssize_t dependent) noexcept nogil:
        return self.arcs_at + dependent * self.n + head

    cdef inline Py_ssize_t grandparent(self, Item arc) noexcept nogil:
        cdef Py_ssize_t slot = arc.end * self.k + self.slots[arc.end, arc.head]
        return self.grandparents_at + slot * self.k + arc.context if self.has_grandparents else ZERO


cdef inline Item item_at(Py_ssize_t left, Py_ssize_t right, Py_ssize_t step) noexcept nogil:
    """A span's six items, in an order in which each needs only those before it."""
    cdef Kind kind = SIBLINGS if step < 2 else ARC if step < 4 else COMPLETE
    return Item(kind, left, right, 0) if step % 2 else Item(kind, right, left, 0)
