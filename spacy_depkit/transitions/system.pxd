from .state cimport Node, State

# Every system has these three moves. A fourth is its own.
cdef enum:
    SHIFT
    LEFT
    RIGHT
    MAX_MOVES = 8


cdef class GoldTree:
    cdef readonly int root
    cdef int[::1] heads, n_children
    cdef char[::1] is_stacked

    cdef bint has_arc(self, Node head, Node dependent)
    cdef bint is_complete(self, Node node)
    cdef void mark_stack(self, Node stack, bint is_stacked)


cdef class System:
    cdef readonly tuple moves

    cpdef State start(self, int n_words)
    cpdef bint is_final(self, State state)
    cpdef bint allows(self, State state, int move)
    cdef State apply(self, State state, int move)
    cpdef GoldTree prepare(self, heads)
    cdef int static_move(self, State state, GoldTree gold) except -1
    cdef int reachable_arcs(self, State state, GoldTree gold) except -1
    cdef int move_cost(self, State state, int move, GoldTree gold) except? -1
