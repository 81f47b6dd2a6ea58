"""A batch of arcs, with all that their features derive from more than one word."""

cimport cython

import numpy as np
from spacy.parts_of_speech import IDS as POS_IDS

from ...util.columns import label_ids
from ...trees.structure import tree_starts

PROBABILITIES = (
    "head_probability",
    "marginal",
    "stack_probability",
    "context_probability",
    "label_probability",
)
# All that the features read where a parser offers it.
EVIDENCE = (*PROBABILITIES, "head_entropy", "tag_probability", "split_doubt", "is_unknown")
# spaCy numbers them in a row.
UNIVERSAL_TAGS = range(POS_IDS["ADJ"], POS_IDS["X"] + 1)

cdef uint64_t FIRST_TAG = UNIVERSAL_TAGS[0], LAST_TAG = max(UNIVERSAL_TAGS)


@cython.final
cdef class Arcs:
    def __cinit__(self, batch):
        parse, n_words = batch.parse, len(batch.parse)

        def column(name):
            found = parse.values.get(name)
            if found is not None and len(found) != n_words:
                raise ValueError(f"'{name}' does not have one value for each word.")
            return found if found is None else np.asarray(found, dtype=np.float32)

        self.heads, self.forms = np.asarray(parse.heads, np.intp), np.asarray(batch.forms, "u8")
        self.labels = label_ids(parse.labels)
        if not 0 < n_words == len(self.forms) == len(self.labels) or parse.heads.min() < 0:
            raise ValueError("A batch needs words, each with a form, a head and a label.")
        self.probabilities = np.array([column(n) for n in PROBABILITIES if n in parse.values])
        self.head_probability = column("head_probability")
        self.label_probability = column("label_probability")
        self.tags, self.tag_probability = column("pos"), column("tag_probability")
        self.entropy = column("head_entropy")
        self.split_doubt, self.join_doubt = column("split_doubt"), column("join_doubt")

        cdef Py_ssize_t[:, ::1] table = np.zeros((6, n_words), dtype=np.intp)
        self.table, self.firsts, self.lengths = table, &table[0, 0], &table[1, 0]
        self.has_twin, self.labels_below = &table[2, 0], &table[3, 0]
        self.find_sentences(tree_starts(parse.heads))
        self.compare_siblings(&table[4, 0], &table[5, 0])

        sure = column("marginal" if "marginal" in parse.values else "head_probability")
        self.head_doubts = Doubts(self, sure, is_sureness=True)
        self.label_doubts = Doubts(self, self.label_probability, is_sureness=True)
        if "is_unknown" in parse.values:
            self.unknown = Doubts(self, column("is_unknown"))
        self.agreements = [
            Agreement(self, same, other.values[name])
            for other in batch.others or filter(None, [batch.second])
            for same, name in zip(parse.agreement(other), ("head_confidence", "confidence"))
        ]

    cdef void find_sentences(self, const unsigned char[:] starts) noexcept:
        cdef Py_ssize_t word, end = starts.shape[0]
        for word in range(1, end):
            self.firsts[word] = word if starts[word] else self.firsts[word - 1]
        for word in reversed(range(starts.shape[0])):
            self.lengths[word] = end - self.firsts[word]
            end = word if starts[word] else end

    cdef void compare_siblings(self, Py_ssize_t *latest, Py_ssize_t *earlier) noexcept:
        """`latest` and `earlier` link each head's dependents, counted from 1."""
        cdef Py_ssize_t word, head, link
        for word in range(self.heads.shape[0]):
            head = self.heads[word]
            link = earlier[word] = latest[head]
            latest[head] = word + 1
            while link and self.labels[link - 1] != self.labels[word]:
                link = earlier[link - 1]
            if link:
                self.has_twin[word] = self.has_twin[link - 1] = True
            else:
                self.labels_below[head] += self.labels[word]

    cdef uint64_t tags_between(self, Py_ssize_t word, Py_ssize_t other) noexcept:
        """A bit for each of UNIVERSAL_TAGS."""
        cdef uint64_t bits = 0
        cdef Py_ssize_t between
        for between in range(min(word, other) + 1, max(word, other)):
            if FIRST_TAG <= self.tag(between) <= LAST_TAG:
                bits |= 1 << (self.tag(between) - FIRST_TAG)
        return bits


@cython.final
cdef class Doubts:
    def __cinit__(self, Arcs arcs, const float[:] values, bint is_sureness=False):
        cdef Py_ssize_t word, n_words = arcs.heads.shape[0]
        cdef double[:, ::1] table = np.zeros((3, n_words))
        self.table = table
        self.own, self.below, self.in_sentence = &table[0, 0], &table[1, 0], &table[2, 0]
        for word in range(n_words):
            self.own[word] = max(1 - <double>values[word], 0) if is_sureness else values[word]
            self.below[arcs.heads[word]] += self.own[word] * (arcs.heads[word] != word)
            self.in_sentence[arcs.firsts[word]] += self.own[word]


@cython.final
cdef class Agreement:
    """Where another parser's heads, or its arcs, differ, and its confidence in them."""

    def __cinit__(self, Arcs arcs, is_same, confidence):
        self.differs = Doubts(arcs, (~is_same).astype(np.float32))
        self.confidence = np.asarray(confidence, dtype=np.float32).reshape(is_same.shape)
