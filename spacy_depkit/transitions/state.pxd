from libc.stdint cimport uint64_t

cdef enum:
    NONE = -1


cdef class Node:
    cdef readonly int word, leftmost, rightmost, n_children
    cdef int second_leftmost, second_rightmost, n_left
    cdef readonly bint has_head
    cdef readonly Node rest
    # Totals over this node and the rest of its list.
    cdef readonly int size, n_headless
    cdef uint64_t key

    cdef Node onto(self, Node rest)
    cdef Node with_child(self, int child, Node rest)
    cdef Node attached(self, Node rest)


cdef class State:
    cdef readonly int root
    cdef readonly Node stack, buffer
    # The move that led here, and the arc it built or NONE.
    cdef readonly State previous
    cdef readonly int move, head, dependent
    cdef readonly double probability, score
    cdef uint64_t arcs_key

    cdef State after(self, int move, Node stack, Node buffer, int head=*, int dependent=*)
    cdef State shifted(self, int move)
    cdef State with_left_arc_from_buffer(self, int move)
    cdef State with_right_arc_on_stack(self, int move)
    cpdef uint64_t key(self)


cdef State first_state(int n_words, bint root_on_stack)
