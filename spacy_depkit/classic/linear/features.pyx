"""Turns a decision's words into the places of its features in a table of weights."""

from libc.stdint cimport int64_t

import numpy as np

from ...util.arrays import run_offsets
from .word_table import COLUMNS

cdef enum Kind:
    NOTHING, NUMBER, ATTRIBUTE, DISTANCE, DIRECTION, BETWEEN, GUIDED, COUNT

cdef enum:
    N_ATOMS = 6
    BEFORE_START = -3
    AFTER_END = -4
    # spaCy's parts of speech differ in their lowest bits. A template with `between` has a feature
    # for each of the first few different ones.
    POS_BITS = 63
    MAX_BETWEEN = 10
    FARTHEST_PAIR = 5
    BAND_BITS = 7

KINDS = ("nothing", "number", "attribute", "distance", "direction", "between", "guided", "count")
MAX_ATOMS = N_ATOMS
ABSENT, NONE, ROOT = -1, NO_WORD, ROOT_WORD

cdef int FORM = COLUMNS.index("form"), POS = COLUMNS.index("pos")
cdef int GUIDE_OFFSET = COLUMNS.index("guide_offset"), GUIDE_REACH = COLUMNS.index("guide_reach")


cdef class Extractor:
    """`words` is a word table of sentences with these `lengths`. Features lie below 2 ** `bits`."""

    def __init__(self, program, int bits, words, lengths, pair_bands):
        if words.shape != (np.sum(lengths), len(COLUMNS)) or len(pair_bands).bit_count() != 1:
            raise ValueError("The word table or the table of word pairs has the wrong shape.")
        self.atoms, self.salts, self.n_roles = program.atoms, program.salts, program.n_roles
        # An atom that has several values comes first in its template.
        is_between = program.atoms[program.templates, 0] == BETWEEN
        order, spans = np.argsort(~is_between, axis=1), is_between.any(axis=1)
        self.templates = program.templates[~spans]
        self.spanning_templates = np.take_along_axis(program.templates, order, axis=1)[spans]
        self.width = len(self.templates) + MAX_BETWEEN * len(self.spanning_templates)
        self.words, self.n_words = np.ascontiguousarray(words), len(words)
        self.firsts = firsts = run_offsets(lengths).astype(np.intp)
        self.ends = firsts + np.repeat(lengths, lengths)
        self.values = np.zeros(len(program.atoms), dtype=np.uint64)
        self.size, self.shift, self.pair_bands = 1 << bits, 64 - bits, pair_bands

    def __call__(self, *columns):
        """From a column of word indices for each role, a row of features for each decision."""
        table = np.column_stack(columns).astype(np.intc)
        if table.shape[1] != self.n_roles or table.max(initial=-1) >= self.n_words:
            raise ValueError("The roles do not fit the templates, or lie outside the word table.")
        cdef const int[:, ::1] roles = table
        features = np.empty((len(table), self.width), dtype=np.intc)
        cdef int[:, ::1] rows = features
        cdef Py_ssize_t i
        with nogil:
            for i in range(roles.shape[0]):
                self.extract(&roles[i, 0], &rows[i, 0])
        return features

    cdef void extract(self, const int *roles, int *features) noexcept nogil:
        """Write `width` features, of which the last may be ABSENT."""
        cdef uint64_t *values = &self.values[0]
        cdef const int *atom
        cdef uint64_t rest, seen, tag
        cdef Py_ssize_t i, j, a, b, n_found = self.templates.shape[0], limit
        for i in range(1, self.atoms.shape[0]):
            values[i] = scramble(self.salts[i] + self.value_of(&self.atoms[i, 0], roles))
        for i in range(n_found):
            features[i] = scramble(summed(values, &self.templates[i, 0])) >> self.shift
        for i in range(self.spanning_templates.shape[0]):
            atom = &self.atoms[self.spanning_templates[i, 0], 0]
            a, b = self.place(roles[atom[1]], atom[2]), self.place(roles[atom[3]], atom[4])
            rest, seen = summed(values, &self.spanning_templates[i, 0]), 0
            limit = n_found + MAX_BETWEEN
            if a < 0 or b < 0:
                continue
            for j in range(min(a, b) + 1, max(a, b)):
                tag = self.words[j, POS] & POS_BITS
                if not seen >> tag & 1 and n_found < limit:
                    features[n_found] = scramble(rest + tag) >> self.shift
                    seen, n_found = seen | <uint64_t>1 << tag, n_found + 1
        for i in range(n_found, self.width):
            features[i] = -1

    cdef bint awaits_dependent(self, int word, int first) noexcept nogil:
        """Whether the guide gave `word` a dependent at `first` or later."""
        return word >= 0 and first >= 0 and <int64_t>self.words[word, GUIDE_REACH] >= first - word

    cdef inline uint64_t value_of(self, const int *atom, const int *roles) noexcept nogil:
        if atom[0] == NUMBER:
            return roles[atom[1]]
        cdef Py_ssize_t a = self.place(roles[atom[1]], atom[2])
        if atom[0] == ATTRIBUTE:
            return self.words[a, atom[5]] if a >= 0 else <uint64_t>a
        cdef Py_ssize_t b = self.place(roles[atom[3]], atom[4])
        cdef int distance
        if atom[0] == GUIDED:
            return (b >= 0 and self.guide_head(b) == a) + 2 * (a >= 0 and self.guide_head(a) == b)
        if atom[0] == BETWEEN:
            return 0
        if a < 0 or b < 0:
            return 100 * min(a, 0) + 1000 * min(b, 0)
        if atom[0] == DIRECTION:
            return a < b
        if atom[0] == DISTANCE:
            return banded(b - a) if a < b else -banded(a - b)
        distance = atom[5] or min(max(a - b, b - a), <Py_ssize_t>FARTHEST_PAIR)
        distance *= 1 if a < b else -1
        return self.pair_band(a, b, distance) * 8 + self.pair_band(b, a, -distance)

    cdef inline Py_ssize_t place(self, int word, int offset) noexcept nogil:
        if word < 0 or not offset:
            return word
        if word + offset < self.firsts[word]:
            return BEFORE_START
        return word + offset if word + offset < self.ends[word] else AFTER_END

    cdef inline Py_ssize_t guide_head(self, Py_ssize_t word) noexcept nogil:
        cdef int64_t offset = <int64_t>self.words[word, GUIDE_OFFSET]
        return word + offset if offset else ROOT_WORD

    cdef uint64_t pair_band(self, Py_ssize_t head, Py_ssize_t word, int distance) noexcept nogil:
        cdef uint64_t key = pair_key(self.words[head, FORM], self.words[word, FORM], distance)
        return self.pair_bands[find_slot(self.pair_bands, key)] & BAND_BITS


def pair_keys(const uint64_t[::1] heads, const uint64_t[::1] words, const Py_ssize_t[::1] distances):
    """A hash for each arc, from its two forms and the dependent's distance from the head."""
    if not heads.shape[0] == words.shape[0] == distances.shape[0]:
        raise ValueError("The arcs' columns differ in length.")
    cdef uint64_t[::1] keys = np.empty(heads.shape[0], dtype=np.uint64)
    cdef Py_ssize_t i
    for i in range(keys.shape[0]):
        keys[i] = pair_key(heads[i], words[i], max(-FARTHEST_PAIR, min(distances[i], FARTHEST_PAIR)))
    return np.asarray(keys)


def store_bands(const uint64_t[::1] keys, const Py_ssize_t[::1] bands):
    """A hash table in which an entry is the top of a key, with its band from 1 to 7 below."""
    cdef uint32_t[::1] table = np.zeros(1 << (2 * len(keys)).bit_length(), dtype=np.uint32)
    cdef Py_ssize_t i
    for i in range(min(keys.shape[0], bands.shape[0])):
        table[find_slot(table, keys[i])] = keys[i] >> 32 & ~BAND_BITS | bands[i] & BAND_BITS
    return np.asarray(table)


cdef inline Py_ssize_t find_slot(const uint32_t[::1] table, uint64_t key) noexcept nogil:
    cdef Py_ssize_t last = table.shape[0] - 1, slot = key & last
    while table[slot] and (table[slot] ^ key >> 32) > BAND_BITS:
        slot = (slot + 1) & last
    return slot


cdef inline uint64_t pair_key(uint64_t head, uint64_t word, Py_ssize_t distance) noexcept nogil:
    return scramble(scramble(head + distance) + word)


cdef inline uint64_t summed(const uint64_t *values, const int *atoms) noexcept nogil:
    cdef uint64_t total = 0
    cdef int i
    for i in range(N_ATOMS):
        total += values[atoms[i]]
    return total


cdef inline uint64_t scramble(uint64_t key) noexcept nogil:
    key = (key ^ key >> 32) * 0x9E3779B97F4A7C15ULL
    return key ^ key >> 29


cdef inline Py_ssize_t banded(Py_ssize_t distance) noexcept nogil:
    return distance if distance <= 5 else 6 + (distance > 7) + (distance > 10) + (distance > 20)
