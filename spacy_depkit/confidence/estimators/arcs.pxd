cimport cython
from libc.stdint cimport uint64_t


@cython.final
cdef class Doubts:
    # A number for each word, its sum over the word's dependents, and at each sentence's first
    # word its sum over the sentence.
    cdef double *own
    cdef double *below
    cdef double *in_sentence
    cdef object table


@cython.final
cdef class Agreement:
    cdef Doubts differs
    cdef const float[:] confidence


@cython.final
cdef class Arcs:
    cdef const Py_ssize_t[:] heads
    cdef const uint64_t[:] forms, labels
    cdef const float[:, :] probabilities
    cdef const float[:] head_probability, label_probability, tags
    # These are None where the parser does not offer them.
    cdef const float[:] entropy, tag_probability, split_doubt, join_doubt
    cdef Doubts head_doubts, label_doubts, unknown
    cdef list agreements
    # For each word: its sentence's first word and length, whether its head has its label twice,
    # and a hash of the set of labels below it.
    cdef Py_ssize_t *firsts
    cdef Py_ssize_t *lengths
    cdef Py_ssize_t *has_twin
    cdef Py_ssize_t *labels_below
    cdef object table

    cdef void find_sentences(self, const unsigned char[:] starts) noexcept
    cdef void compare_siblings(self, Py_ssize_t *latest, Py_ssize_t *earlier) noexcept
    cdef uint64_t tags_between(self, Py_ssize_t word, Py_ssize_t other) noexcept

    cdef inline double probability(self, Py_ssize_t word) noexcept:
        return <float>(self.head_probability[word] * self.label_probability[word])

    cdef inline bint is_first(self, Py_ssize_t word) noexcept:
        return word == self.firsts[word]

    cdef inline bint is_last(self, Py_ssize_t word) noexcept:
        return word == self.firsts[word] + self.lengths[word] - 1

    cdef inline uint64_t tag(self, Py_ssize_t word) noexcept:
        return <uint64_t>self.tags[word]

    cdef inline uint64_t tag_before(self, Py_ssize_t word) noexcept:
        return 0 if self.is_first(word) else self.tag(word - 1)

    cdef inline uint64_t tag_after(self, Py_ssize_t word) noexcept:
        return 0 if self.is_last(word) else self.tag(word + 1)
