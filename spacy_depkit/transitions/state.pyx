"""Parser states. They never change and share their lists, so a move costs O(1) even in a beam.

They form no cycles, and are hidden from the garbage collector, which took most of a search's time.
"""

cimport cython
from cpython.object cimport PyObject

import numpy as np

cdef extern from "Python.h":
    Py_ssize_t Py_REFCNT(PyObject *)


cdef inline uint64_t mix(uint64_t key, uint64_t value) noexcept:
    key = (key + value + 1) * 0x9E3779B97F4A7C15ULL
    key = (key ^ key >> 29) * 0x9E3779B97F4A7C15ULL
    return key ^ key >> 32


@cython.final
@cython.no_gc
cdef class Node:
    """A word with its outermost children so far, and the `rest` of the stack or buffer.

    A list ends in a node of size 0 whose word is NONE and whose rest is itself.
    """

    def __dealloc__(self):
        # Left to itself, a long list would be freed by deep recursion.
        while self.rest is not None and Py_REFCNT(<PyObject *>self.rest) == 1:
            self.rest = self.rest.rest

    cdef Node onto(self, Node rest):
        cdef Node node = Node.__new__(Node)
        node.word, node.has_head, node.n_children = self.word, self.has_head, self.n_children
        node.leftmost, node.rightmost, node.rest = self.leftmost, self.rightmost, rest
        node.second_leftmost, node.second_rightmost = self.second_leftmost, self.second_rightmost
        node.n_left = self.n_left
        node.size, node.n_headless = rest.size + 1, rest.n_headless + (not self.has_head)
        node.key = mix(rest.key, self.word)
        return node

    cdef Node with_child(self, int child, Node rest):
        cdef Node node = self.onto(rest)
        node.n_children += 1
        node.n_left += child < self.word
        if child > max(self.word, node.rightmost):
            node.rightmost, node.second_rightmost = child, node.rightmost
        elif child < self.word and (node.leftmost == NONE or child < node.leftmost):
            node.leftmost, node.second_leftmost = child, node.leftmost
        return node

    cdef Node attached(self, Node rest):
        cdef Node node = self.onto(rest)
        node.has_head, node.n_headless = True, rest.n_headless
        return node

    def words(self):
        """The words of the list, from this one on."""
        cdef Node node = self
        words = []
        while node.size:
            words.append(node.word)
            node = node.rest
        return words


cdef Node END = Node()
END.word = END.leftmost = END.rightmost = END.second_leftmost = END.second_rightmost = NONE
END.rest = END


cdef State first_state(int n_words, bint root_on_stack):
    """ROOT is word `n_words`. It lies at the bottom of the stack or the end of the buffer."""
    cdef State state = State.__new__(State)
    cdef Node blank = END.onto(END)
    cdef int word
    state.root, state.stack, state.buffer = n_words, END, END
    state.move = state.head = state.dependent = NONE
    for word in range(n_words, -1, -1):
        blank.word = word
        if word == n_words and root_on_stack:
            state.stack = blank.onto(END)
        else:
            state.buffer = blank.onto(state.buffer)
    return state


@cython.final
@cython.no_gc
cdef class State:
    """A stack and a buffer, and through `previous` every move that led to them."""

    def __dealloc__(self):
        while self.previous is not None and Py_REFCNT(<PyObject *>self.previous) == 1:
            self.previous = self.previous.previous

    cdef State after(self, int move, Node stack, Node buffer, int head=NONE, int dependent=NONE):
        cdef State state = State.__new__(State)
        state.root, state.stack, state.buffer, state.previous = self.root, stack, buffer, self
        state.move, state.head, state.dependent = move, head, dependent
        state.probability, state.score, state.arcs_key = 1, self.score, self.arcs_key
        if dependent != NONE:
            state.arcs_key ^= mix(mix(0, head), dependent)
        return state

    cdef State shifted(self, int move):
        return self.after(move, self.buffer.onto(self.stack), self.buffer.rest)

    cdef State with_left_arc_from_buffer(self, int move):
        cdef Node s0 = self.stack, b0 = self.buffer
        return self.after(move, s0.rest, b0.with_child(s0.word, b0.rest), b0.word, s0.word)

    cdef State with_right_arc_on_stack(self, int move):
        cdef Node s0 = self.stack, s1 = s0.rest
        return self.after(move, s1.with_child(s0.word, s1.rest), self.buffer, s1.word, s0.word)

    cpdef uint64_t key(self):
        """A hash that is the same for states with the same stack, buffer and arcs."""
        return mix(mix(self.arcs_key, self.stack.key), self.buffer.key)

    def history(self):
        """The states after each move, in order."""
        cdef State state = self
        states = []
        while state.previous is not None:
            states.append(state)
            state = state.previous
        return states[::-1]

    def heads(self):
        """Each word's head so far, or NONE. The root heads itself."""
        heads = np.full(self.root, NONE, dtype=np.intp)
        cdef Py_ssize_t[::1] head_of = heads
        cdef State state = self
        while state is not None:
            if state.dependent != NONE:
                head_of[state.dependent] = state.dependent if state.head == self.root else state.head
            state = state.previous
        return heads

    def move_probabilities(self):
        """Three rows with a column per word: the probability of the move that attached it, of all
        moves while it was on top of the stack, and of all while it was next below or beyond.
        """
        table = np.ones((3, self.root + 2), dtype=np.float32)
        # Shifted by one, so that NONE and ROOT have columns to be thrown away.
        cdef float[:, ::1] rows = table
        cdef State state = self, before
        while state.previous is not None:
            before = state.previous
            rows[0, state.dependent + 1] = state.probability
            rows[1, before.stack.word + 1] *= state.probability
            rows[2, before.stack.rest.word + 1] *= state.probability
            rows[2, before.buffer.word + 1] *= state.probability
            state = before
        return table[:, 1 : self.root + 1]
