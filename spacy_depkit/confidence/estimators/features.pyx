"""The features that the learned estimators read, in groups.

A feature is a number or a category. Categories are hashed, and bucket 0 means that there is none.
Saved weights go by position, so any change to the features is a new format version.
"""

from libc.math cimport log, log1p, sqrt
from libc.stdint cimport uint64_t

import numpy as np

from ..regression import EPSILON, HASH_BITS, Features

from .arcs cimport Arcs, Doubts, Agreement
from .arcs import UNIVERSAL_TAGS

GROUPS = ("probabilities", "neighbours", "text", "parse", "agreement")

cdef uint64_t GOLDEN_RATIO = 0x9E3779B97F4A7C15
cdef double FLOOR = EPSILON
cdef int BUCKET_SHIFT = 64 - HASH_BITS, N_TAGS = len(UNIVERSAL_TAGS)


def extract_features(batch, groups):
    cdef Arcs arcs = Arcs(batch)
    cdef Row row = Row()
    cdef Py_ssize_t word, n_words = len(batch.parse)
    row.groups = [name in groups for name in GROUPS]
    # With nowhere to write, a row only counts.
    describe(arcs, 0, row)
    features = Features(
        np.empty((n_words, row.n_numbers)), np.empty((n_words, row.n_buckets), dtype=np.intp)
    )
    cdef double[:, ::1] numbers = features.numbers
    cdef Py_ssize_t[:, ::1] buckets = features.buckets
    for word in range(n_words):
        row.numbers, row.buckets = &numbers[word, 0], &buckets[word, 0]
        describe(arcs, word, row)
    return features


cdef void describe(Arcs arcs, Py_ssize_t word, Row row):
    row.n_numbers = row.n_buckets = 0
    row.safety = min(max(log_odds(arcs.probability(word)), -2), 8) / 8
    if row.groups[0]:
        add_probabilities(arcs, word, row)
    if row.groups[1]:
        add_neighbours(arcs, arcs.head_doubts, word, row)
        add_neighbours(arcs, arcs.label_doubts, word, row)
    if row.groups[2]:
        add_text(arcs, word, row)
    if row.groups[3]:
        add_parse(arcs, word, row)
    if row.groups[4]:
        for other in arcs.agreements:
            add_agreement(arcs, other, word, row)


cdef void add_probabilities(Arcs arcs, Py_ssize_t word, Row row) noexcept:
    """How sure the parser was of this arc, of its words' tags and of the sentence's edges."""
    cdef Py_ssize_t head = arcs.heads[word], kind
    cdef double doubt, reach = abs(head - word) / <double>arcs.lengths[word]
    for kind in range(arcs.probabilities.shape[0]):
        row.sign(log_of(arcs.probabilities[kind, word]))
        row.sign(log_of(1 - <double>arcs.probabilities[kind, word]))
    row.sign(log_of(arcs.probability(word)))
    row.sign(log_of(1 - arcs.probability(word)))
    if arcs.entropy is not None:
        row.sign(sqrt(max(arcs.entropy[word], 0)))
    if arcs.tag_probability is not None:
        row.sign(log_of(arcs.tag_probability[word]))
        row.sign(log_of(arcs.tag_probability[head]))
        row.sign(log_of(1 - <double>arcs.tag_probability[word]))
        row.sign(log_of(1 - <double>arcs.tag_probability[head]))
    if arcs.split_doubt is not None:
        row.sign(arcs.split_doubt[word] + arcs.join_doubt[word] > 0)
        # A wrong boundary mostly costs the root's arc, long arcs and those at the sentence's end.
        for doubt in (sqrt(arcs.split_doubt[word]), sqrt(arcs.join_doubt[word])):
            row.sign(doubt)
            row.sign(doubt * reach)
            row.sign(doubt * (head == word))
            row.sign(doubt * (arcs.heads[head] == head))


cdef void add_neighbours(Arcs arcs, Doubts doubts, Py_ssize_t word, Row row) noexcept:
    """How sure it was of the arcs above, below and beside this one, and of the whole sentence."""
    cdef Py_ssize_t head = arcs.heads[word]
    cdef double doubt
    for doubt in (
        doubts.own[head],
        doubts.below[word],
        max(doubts.below[head] - doubts.own[word], 0),
        0.0 if arcs.is_first(word) else doubts.own[word - 1],
        0.0 if arcs.is_last(word) else doubts.own[word + 1],
        doubts.in_sentence[arcs.firsts[word]] / arcs.lengths[word],
    ):
        row.sign(sqrt(doubt))
        row.sign(log(doubt + 100 * FLOOR) / 4)


cdef void add_text(Arcs arcs, Py_ssize_t word, Row row) noexcept:
    """What can be seen without a tree."""
    cdef uint64_t tag = arcs.tag(word), before = arcs.tag_before(word), after = arcs.tag_after(word)
    cdef Py_ssize_t length = arcs.lengths[word]
    row.category(code((length >= 16) + (length >= 41)))
    row.number(log(length))
    if arcs.unknown is not None:
        row.number(arcs.unknown.own[word])
        row.number(arcs.unknown.own[arcs.heads[word]])
        row.number(log1p(arcs.unknown.in_sentence[arcs.firsts[word]]))
    row.category(code(arcs.forms[word]))
    row.category(pair(before, tag))
    row.category(pair(tag, after))
    row.category(triple(before, tag, after))


cdef void add_parse(Arcs arcs, Py_ssize_t word, Row row) noexcept:
    """The arc itself: its length, words, tags and label, and the tags around and under it."""
    cdef Py_ssize_t head = arcs.heads[word], bit
    cdef uint64_t label = arcs.labels[word], tags = pair(arcs.tag(word), arcs.tag(head))
    cdef uint64_t near_word, near_head, between = arcs.tags_between(word, head)
    row.number(log1p(abs(head - word)))
    row.category(code(min(max(head - word, -6), 6)))
    row.category(pair(arcs.forms[word], arcs.forms[head]))
    row.category(tags)
    row.category(code(label))
    row.category(pair(arcs.tag(word), label))
    row.category(pair(label, arcs.labels[head]))
    row.category(triple(label, tags, head > word))
    row.category(pair(label, arcs.forms[word]))
    row.category(pair(label, arcs.forms[head]))
    row.category(pair(label, 0 if arcs.is_first(word) else arcs.labels[word - 1]))
    row.category(pair(label, 0 if arcs.is_last(word) else arcs.labels[word + 1]))
    row.category(pair(label, arcs.has_twin[word]))
    row.category(pair(label, arcs.labels_below[word]))
    for near_word in (arcs.tag_before(word), arcs.tag_after(word)):
        for near_head in (arcs.tag_before(head), arcs.tag_after(head)):
            row.category(triple(tags, near_word, near_head))
    for bit in range(N_TAGS):
        row.category(tags * (between >> bit & 1))


cdef void add_agreement(Arcs arcs, Agreement other, Py_ssize_t word, Row row) noexcept:
    """Whether another parser chose the same head, or arc, and how sure it was."""
    cdef double differs = other.differs.own[word], sure = other.confidence[word], value
    row.number(differs)
    row.number(other.differs.own[arcs.heads[word]])
    row.number(other.differs.in_sentence[arcs.firsts[word]] / arcs.lengths[word])
    for value in (log_of(sure), log_of(1 - sure)):
        row.number(value * (1 - differs))
        row.number(value * differs)


cdef class Row:
    """Writes one word's features, one after the other."""

    cdef bint[5] groups
    cdef double *numbers
    cdef Py_ssize_t *buckets
    cdef Py_ssize_t n_numbers, n_buckets
    # The parser's own log-odds for the arc, scaled to at most 1.
    cdef double safety

    cdef inline void number(self, double value) noexcept:
        if self.numbers:
            self.numbers[self.n_numbers] = value
        self.n_numbers += 1

    cdef inline void sign(self, double value) noexcept:
        """A sign of trouble weighs differently on an arc that looks safe and on one in doubt."""
        self.number(value)
        self.number(value * self.safety)

    cdef inline void category(self, uint64_t value) noexcept:
        # An odd multiplier of its own keeps each feature's values apart from the others'.
        cdef uint64_t multiplier = (2 * self.n_buckets + 1) * GOLDEN_RATIO
        if self.buckets:
            self.buckets[self.n_buckets] = value * multiplier >> BUCKET_SHIFT
        self.n_buckets += 1


cdef inline double log_of(double probability) noexcept:
    return log(min(max(probability, 0), 1) + FLOOR)


cdef inline double log_odds(double probability) noexcept:
    return log_of(probability) - log_of(1 - probability)


cdef inline uint64_t code(uint64_t value, uint64_t earlier=1) noexcept:
    cdef uint64_t mixed = (earlier + value) * GOLDEN_RATIO
    return mixed ^ mixed >> 29


cdef inline uint64_t pair(uint64_t first, uint64_t second) noexcept:
    return code(second, code(first))


cdef inline uint64_t triple(uint64_t first, uint64_t second, uint64_t third) noexcept:
    return code(third, pair(first, second))
