"""Arc-standard: both kinds of arc join the top two words of the stack."""

from ..state cimport Node, State
from ..system cimport LEFT, RIGHT, SHIFT, GoldTree


cdef class ArcStandard(System):
    def __cinit__(self):
        self.moves = ("SHIFT", "LEFT", "RIGHT")

    cpdef bint allows(self, State state, int move):
        if move == SHIFT:
            return state.buffer.size > 0
        # ROOT takes its one dependent last.
        return state.stack.size > 2 or (
            move == RIGHT and state.stack.size == 2 and not state.buffer.size
        )

    cdef State apply(self, State state, int move):
        cdef Node s0 = state.stack, s1 = s0.rest
        if move == SHIFT:
            return state.shifted(move)
        if move == RIGHT:
            return state.with_right_arc_on_stack(move)
        return state.after(move, s0.with_child(s1.word, s1.rest), state.buffer, s0.word, s1.word)

    cdef int static_move(self, State state, GoldTree gold) except -1:
        cdef Node s0 = state.stack, s1 = s0.rest
        if gold.has_arc(s0, s1) and gold.is_complete(s1):
            return LEFT
        if gold.has_arc(s1, s0) and gold.is_complete(s0) and self.allows(state, RIGHT):
            return RIGHT
        return SHIFT


SYSTEM = ArcStandard
