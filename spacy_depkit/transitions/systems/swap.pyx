"""Arc-standard with SWAP, which reorders words and so builds crossing arcs."""

import numpy as np

from ...trees.structure import projective_ranks
from ..state cimport Node, State
from ..system cimport SHIFT, GoldTree
from .arc_standard cimport ArcStandard

cdef enum:
    SWAP = 3


cdef class OrderedTree(GoldTree):
    # Each word's place in an order without crossing arcs, and the top word of the largest
    # subtree around it that needs no swap.
    cdef int[::1] ranks, components


cdef class Swap(ArcStandard):
    is_projective = False

    def __cinit__(self):
        self.moves = ("SHIFT", "LEFT", "RIGHT", "SWAP")

    cpdef bint allows(self, State state, int move):
        if move == SWAP:
            # Two words swap once at most, so every sequence ends.
            return state.stack.size > 2 and state.stack.rest.word < state.stack.word
        return ArcStandard.allows(self, state, move)

    cdef State apply(self, State state, int move):
        cdef Node s0 = state.stack, s1 = s0.rest
        if move == SWAP:
            return state.after(move, s0.onto(s1.rest), s1.onto(state.buffer))
        return ArcStandard.apply(self, state, move)

    cpdef GoldTree prepare(self, heads):
        cdef OrderedTree gold = OrderedTree(heads)
        cdef State state = self.start(gold.root)
        cdef int move = SHIFT
        while self.allows(state, move):
            state = self.apply(state, move)
            move = ArcStandard.static_move(self, state, gold)
        gold.ranks = projective_ranks(heads).astype(np.intc)
        gold.components = np.arange(gold.root + 1, dtype=np.intc)
        # Backwards, a head knows its component before its dependents ask.
        while state.previous is not None:
            if state.dependent >= 0:
                gold.components[state.dependent] = gold.components[state.head]
            state = state.previous
        return gold

    cdef int static_move(self, State state, GoldTree gold) except -1:
        """The lazy oracle: it puts off a swap while the next word belongs with the top one."""
        cdef OrderedTree tree = gold
        cdef Node s0 = state.stack, b0 = state.buffer
        cdef int move = ArcStandard.static_move(self, state, gold)
        if move != SHIFT or s0.size < 3 or tree.ranks[s0.rest.word] < tree.ranks[s0.word]:
            return move
        return SHIFT if b0.size and tree.components[s0.word] == tree.components[b0.word] else SWAP


SYSTEM = Swap
