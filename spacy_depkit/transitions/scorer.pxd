from .state cimport State
from .system cimport System

cdef enum:
    N_SLOTS = 8
    N_FEATURES = N_SLOTS + 3


cdef class MoveScorer:
    cdef const float[:, ::1] table, weights
    cdef const float[::1] bias
    cdef float[::1] hidden
    cdef int first_word

    cdef void aim(self, System system, int first_word, int n_words) except *
    cdef void find_features(self, State state, int *rows) noexcept
    cdef void weigh_moves(self, System system, State state, double *log_probabilities) except *
