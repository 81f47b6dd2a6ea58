from .state cimport State
from .system cimport System


cdef class MoveScorer:
    cdef readonly int n_features, n_moves
    cdef readonly bint is_global
    cdef Py_ssize_t n_words, first_word

    cdef void aim(self, System system, int first_word, int n_words) except *
    cdef void find_features(self, State state, int *features) noexcept
    cdef void score_moves(self, State state, float *scores) noexcept
    cdef double weigh_moves(self, System system, State state, double *log_probabilities) except? -1
