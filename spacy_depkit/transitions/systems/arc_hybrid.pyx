"""Arc-hybrid: left arcs come from the buffer, right arcs join the top of the stack."""

from ..state cimport Node, State
from ..system cimport LEFT, RIGHT, SHIFT, GoldTree, System


cdef class ArcHybrid(System):
    has_dynamic_oracle = True

    def __cinit__(self):
        self.moves = ("SHIFT", "LEFT", "RIGHT")

    cpdef bint allows(self, State state, int move):
        if move == RIGHT:
            # ROOT takes its one dependent last.
            return state.stack.size > (2 if state.buffer.size else 1)
        return state.buffer.size > 0 and (move == SHIFT or state.stack.size > 1)

    cdef State apply(self, State state, int move):
        if move == SHIFT:
            return state.shifted(move)
        if move == LEFT:
            return state.with_left_arc_from_buffer(move)
        return state.with_right_arc_on_stack(move)

    cdef int static_move(self, State state, GoldTree gold) except -1:
        cdef Node s0 = state.stack
        if gold.has_arc(state.buffer, s0):
            return LEFT
        if gold.has_arc(s0.rest, s0) and gold.is_complete(s0):
            return RIGHT
        return SHIFT

    cdef int reachable_arcs(self, State state, GoldTree gold) except -1:
        cdef int b0 = gold.root - state.buffer.size, count = 0, word
        cdef Node node = state.stack
        while node.size > 1:
            count += gold.has_arc(node.rest, node) or b0 <= gold.heads[node.word] < gold.root
            node = node.rest
        gold.mark_stack(state.stack, True)
        for word in range(b0, gold.root):
            count += gold.heads[word] >= b0 or gold.is_stacked[gold.heads[word]]
        gold.mark_stack(state.stack, False)
        return count


SYSTEM = ArcHybrid
