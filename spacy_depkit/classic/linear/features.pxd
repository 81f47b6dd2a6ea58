from libc.stdint cimport uint32_t, uint64_t

cdef enum:
    # In place of a word's index.
    NO_WORD = -1
    ROOT_WORD = -2


cdef class Extractor:
    cdef const int[:, ::1] atoms, templates, spanning_templates
    cdef const uint64_t[::1] salts
    cdef const uint64_t[:, ::1] words
    cdef const Py_ssize_t[::1] firsts, ends
    cdef const uint32_t[::1] pair_bands
    cdef uint64_t[::1] values
    cdef int shift
    cdef readonly int n_roles, width
    cdef readonly Py_ssize_t n_words, size

    cdef void extract(self, const int *roles, int *features) noexcept nogil
    cdef bint awaits_dependent(self, int word, int first) noexcept nogil
    cdef uint64_t value_of(self, const int *atom, const int *roles) noexcept nogil
    cdef Py_ssize_t place(self, int word, int offset) noexcept nogil
    cdef Py_ssize_t guide_head(self, Py_ssize_t word) noexcept nogil
    cdef uint64_t pair_band(self, Py_ssize_t head, Py_ssize_t word, int distance) noexcept nogil
