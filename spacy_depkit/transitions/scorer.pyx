"""Scores a state's moves from a table of products that were computed once per word."""

from libc.math cimport INFINITY, exp, isfinite, log
from libc.string cimport memset

import numpy as np

from .state cimport NONE, Node
from .system cimport MAX_MOVES

cdef enum:
    FARTHEST = 10
    N_DISTANCES = 2 * FARTHEST + 2
    # The table starts with rows that belong to no word: for ROOT and for nothing in each slot,
    # for two distances, and for which of the top two words have a head.
    DISTANCE_ROWS = 2 * N_SLOTS
    HEAD_ROWS = DISTANCE_ROWS + 2 * N_DISTANCES
    WORD_ROWS = HEAD_ROWS + 4

SLOTS = N_SLOTS
SHARED_ROWS = WORD_ROWS


cdef class MoveScorer:
    """A state's hidden layer is the rectified sum of its features' rows of `table`.

    After SHARED_ROWS rows, `table` has SLOTS rows for each word of a batch. `weights`, shaped
    (hidden, moves), and `bias` turn the hidden layer into scores.
    """

    def __init__(self, table, weights, bias):
        if table.shape[1] != len(weights) or weights.shape[1:] != bias.shape or not weights.size:
            raise ValueError(f"Weights of shape {weights.shape} do not fit a {table.shape} table.")
        self.table, self.weights, self.bias = table, np.ascontiguousarray(weights.T), bias
        self.hidden = np.empty(len(weights), dtype=np.float32)

    def log_probabilities(self, System system not None, State state not None, int first_word=0):
        """Each move's log probability in a state, for a search that is written in Python."""
        cdef double[MAX_MOVES] weights
        self.aim(system, first_word, state.root)
        self.weigh_moves(system, state, weights)
        return [weights[move] for move in range(len(system.moves))]

    cdef void aim(self, System system, int first_word, int n_words) except *:
        """Turn to the sentence that starts at the batch's `first_word`."""
        cdef Py_ssize_t rows_needed = WORD_ROWS + (<Py_ssize_t>first_word + n_words) * N_SLOTS
        if first_word < 0 or n_words < 1 or rows_needed > self.table.shape[0]:
            raise ValueError("The sentence is empty or lies outside the table of word features.")
        if not len(system.moves) == self.bias.shape[0] <= MAX_MOVES:
            raise ValueError(f"The weights are for {len(self.bias)} moves, not {system.moves}.")
        self.first_word = first_word

    cdef void find_features(self, State state, int *rows) noexcept:
        cdef Node s0 = state.stack, s1 = s0.rest, b0 = state.buffer
        cdef int slot
        cdef int[N_SLOTS] words = [
            s0.word, s1.word, s1.rest.word, b0.word,
            s0.leftmost, s0.rightmost, s1.rightmost, b0.leftmost,
        ]
        for slot in range(N_SLOTS):
            if words[slot] == NONE or words[slot] == state.root:
                rows[slot] = 2 * slot + (words[slot] == NONE)
            else:
                rows[slot] = WORD_ROWS + (self.first_word + words[slot]) * N_SLOTS + slot
        rows[N_SLOTS] = DISTANCE_ROWS + distance(s1.word, s0.word, state.root)
        rows[N_SLOTS + 1] = DISTANCE_ROWS + N_DISTANCES + distance(s0.word, b0.word, state.root)
        rows[N_SLOTS + 2] = HEAD_ROWS + s0.has_head + 2 * s1.has_head

    cdef void weigh_moves(self, System system, State state, double *log_probabilities) except *:
        """A softmax over the allowed moves. The others get -inf."""
        cdef int[N_FEATURES] rows
        cdef Py_ssize_t width = self.hidden.shape[0], n_moves = self.bias.shape[0], i, unit, move
        cdef float *hidden = &self.hidden[0]
        cdef const float *row
        cdef double score, top = -INFINITY, total = 0
        self.find_features(state, rows)
        memset(hidden, 0, width * sizeof(float))
        for i in range(N_FEATURES):
            row = &self.table[rows[i], 0]
            for unit in range(width):
                hidden[unit] += row[unit]
        for unit in range(width):
            hidden[unit] = 0 if hidden[unit] < 0 else hidden[unit]
        for move in range(n_moves):
            score = -INFINITY
            if system.allows(state, move):
                score = self.bias[move] + dot(hidden, &self.weights[move, 0], width)
                if not isfinite(score):
                    raise ValueError("Move scores must not contain NaN or infinity.")
            log_probabilities[move], top = score, max(top, score)
        for move in range(n_moves):
            total += exp(log_probabilities[move] - top)
        top += log(total)
        for move in range(n_moves):
            log_probabilities[move] -= top


cdef inline float dot(const float *a, const float *b, Py_ssize_t n) noexcept:
    """Eight separate sums let the compiler use vector instructions."""
    cdef float[8] sums = [0, 0, 0, 0, 0, 0, 0, 0]
    cdef Py_ssize_t block, lane
    for block in range(n // 8):
        for lane in range(8):
            sums[lane] += a[8 * block + lane] * b[8 * block + lane]
    for lane in range(n % 8):
        sums[lane] += a[n - 1 - lane] * b[n - 1 - lane]
    return sums[0] + sums[1] + sums[2] + sums[3] + sums[4] + sums[5] + sums[6] + sums[7]


cdef inline int distance(int left, int right, int root) noexcept:
    if left == NONE or right == NONE or left == root or right == root:
        return N_DISTANCES - 1
    return max(0, min(right - left + FARTHEST, 2 * FARTHEST))
