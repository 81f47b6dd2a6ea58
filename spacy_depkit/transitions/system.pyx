"""The interface of a transition system, and the gold tree that its oracles consult."""

import numpy as np

from ..trees.structure import is_projective_tree, is_tree
from .state cimport NONE, first_state


cdef class GoldTree:
    """A tree in the terms of a State, where ROOT is a word after the last."""

    def __init__(self, heads):
        heads = np.asarray(heads, dtype=np.intp)
        if not (is_projective_tree(heads) or is_tree(heads)):
            raise ValueError("The heads must form a tree with one root and no cycle.")
        self.root = len(heads)
        heads = np.where(heads == np.arange(self.root), self.root, heads)
        self.heads = np.append(heads, NONE).astype(np.intc)
        self.n_children = np.bincount(heads).astype(np.intc)
        self.is_stacked = bytearray(self.root + 1)

    cdef bint has_arc(self, Node head, Node dependent):
        return head.size and dependent.size and self.heads[dependent.word] == head.word

    cdef bint is_complete(self, Node node):
        return node.n_children == self.n_children[node.word]

    cdef void mark_stack(self, Node stack, bint is_stacked):
        while stack.size:
            self.is_stacked[stack.word] = is_stacked
            stack = stack.rest


cdef class System:
    """Moves that end, whichever allowed ones are chosen, in a tree with one root.

    A system names its `moves` and defines `allows`, `apply` and `static_move`. Defining
    `reachable_arcs` gives it a dynamic oracle. By default ROOT starts on the stack.
    """

    is_projective = True
    has_dynamic_oracle = False

    cpdef State start(self, int n_words):
        return first_state(n_words, True)

    cpdef bint is_final(self, State state):
        return state.stack.size + state.buffer.size == 1

    cpdef bint allows(self, State state, int move):
        raise NotImplementedError

    cdef State apply(self, State state, int move):
        raise NotImplementedError

    cpdef GoldTree prepare(self, heads):
        cdef GoldTree gold = GoldTree(heads)
        if self.is_projective and not is_projective_tree(np.asarray(heads)):
            raise ValueError("This transition system cannot build crossing arcs.")
        return gold

    cdef int static_move(self, State state, GoldTree gold) except -1:
        """The next move of the one sequence that is taught for the tree."""
        raise NotImplementedError

    cdef int reachable_arcs(self, State state, GoldTree gold) except -1:
        """The most gold arcs that moves from here can still add."""
        raise NotImplementedError("This transition system has no dynamic oracle.")

    cdef int move_cost(self, State state, int move, GoldTree gold) except? -1:
        cdef State moved = self.apply(state, move)
        cdef bint is_gold = moved.dependent != NONE and gold.heads[moved.dependent] == moved.head
        return self.reachable_arcs(state, gold) - self.reachable_arcs(moved, gold) - is_gold

    def step(self, State state not None, int move):
        """The state after a move, which must be allowed."""
        if not (0 <= move < len(self.moves) and self.allows(state, move)):
            raise ValueError(f"Move {move} is not allowed in this state.")
        return self.apply(state, move)

    def cost(self, State state not None, int move, GoldTree gold not None):
        """How many gold arcs a move puts out of reach."""
        if self.step(state, move).root != gold.root:
            raise ValueError("The state and the gold tree are of sentences of different lengths.")
        return self.move_cost(state, move, gold)

    def derive(self, heads):
        """The final state of the static oracle's sequence for a tree."""
        cdef GoldTree gold = self.prepare(heads)
        cdef State state = self.start(gold.root)
        while not self.is_final(state):
            state = self.step(state, self.static_move(state, gold))
        return state

    def __reduce__(self):
        return type(self), ()
