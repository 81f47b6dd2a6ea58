from .scorer cimport MoveScorer
from .state cimport State
from .system cimport System


cdef class Beam:
    cdef System system
    cdef MoveScorer scorer
    cdef Py_ssize_t width
    cdef const double[:, ::1] arc_scores
    cdef double[:, ::1] log_probabilities
    cdef double[::1] totals
    cdef list states
    cdef dict finished
    # The keys of the states that the last step kept.
    cdef set kept

    cdef void restart(self, State state)
    cdef void step(self) except *
    cdef void weigh(self, Py_ssize_t i) except *
    cdef list best_finished(self)
