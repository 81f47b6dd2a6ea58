"""Arc-eager: arcs join the stack to the buffer, as early as they can. ROOT ends the buffer."""

from ..state cimport Node, State, first_state
from ..system cimport LEFT, RIGHT, SHIFT, GoldTree, System

cdef enum:
    REDUCE = 3


cdef class ArcEager(System):
    has_dynamic_oracle = True

    def __cinit__(self):
        self.moves = ("SHIFT", "LEFT", "RIGHT", "REDUCE")

    cpdef State start(self, int n_words):
        return first_state(n_words, False)

    cpdef bint allows(self, State state, int move):
        cdef Node s0 = state.stack
        if move == LEFT or move == REDUCE:
            return s0.size > 0 and s0.has_head == (move == REDUCE)
        if move == RIGHT and not s0.size:
            return False
        # Once the last word is stacked, only ROOT is left to give heads, and it gives one.
        if state.buffer.size == 2:
            return s0.n_headless + (move == SHIFT) == 1
        return state.buffer.size > 2

    cdef State apply(self, State state, int move):
        cdef Node s0 = state.stack, b0 = state.buffer
        if move == SHIFT:
            return state.shifted(move)
        if move == LEFT:
            return state.with_left_arc_from_buffer(move)
        if move == REDUCE:
            return state.after(move, s0.rest, b0)
        return state.after(
            move, b0.attached(s0.with_child(b0.word, s0.rest)), b0.rest, s0.word, b0.word
        )

    cdef int static_move(self, State state, GoldTree gold) except -1:
        cdef Node s0 = state.stack, b0 = state.buffer
        if gold.has_arc(b0, s0):
            return LEFT
        if gold.has_arc(s0, b0):
            return RIGHT
        return REDUCE if s0.has_head and gold.is_complete(s0) else SHIFT

    cdef int reachable_arcs(self, State state, GoldTree gold) except -1:
        cdef int b0 = state.buffer.word, count = 0, word, head
        cdef Node node = state.stack
        while node.size:
            head = gold.heads[node.word]
            # Only the bottom of the stack can become the root.
            count += not node.has_head and head >= b0 and (head < gold.root or node.size == 1)
            node = node.rest
        gold.mark_stack(state.stack, True)
        for word in range(b0, gold.root):
            count += gold.heads[word] >= b0 or gold.is_stacked[gold.heads[word]]
        gold.mark_stack(state.stack, False)
        return count - must_give_up_an_arc(state, gold)


cdef bint must_give_up_an_arc(State state, GoldTree gold):
    """Whether the arcs down to the last word would bury a second headless word in the stack.

    To dig it out and give it a head, the one of those arcs that leaves the stack has to go.
    """
    cdef int word = gold.root - 1
    cdef Node node = state.stack
    if word < state.buffer.word:
        return False
    while state.buffer.word <= word < gold.root:
        word = gold.heads[word]
    while node.size and node.word != word:
        node = node.rest
    return node.n_headless > 1


SYSTEM = ArcEager
