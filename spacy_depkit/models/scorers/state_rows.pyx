"""Scores a state's moves from a table of products that were computed once per word."""

from libc.string cimport memset

import numpy as np

from ...transitions.scorer cimport MoveScorer
from ...transitions.state cimport NONE, Node, State

cdef enum:
    N_SLOTS = 8
    N_FEATURES = N_SLOTS + 3
    FARTHEST = 10
    N_DISTANCES = 2 * FARTHEST + 2
    # The table starts with rows that belong to no word: for ROOT and for nothing in each slot,
    # for two distances, and for which of the top two words have a head.
    DISTANCE_ROWS = 2 * N_SLOTS
    HEAD_ROWS = DISTANCE_ROWS + 2 * N_DISTANCES
    WORD_ROWS = HEAD_ROWS + 4

SLOTS = N_SLOTS
SHARED_ROWS = WORD_ROWS


cdef class NeuralMoveScorer(MoveScorer):
    """A state's hidden layer is the rectified sum of its features' rows of `table`.

    After SHARED_ROWS rows, `table` has SLOTS rows for each word of a batch. `weights`, shaped
    (hidden, moves), and `bias` turn the hidden layer into scores.
    """

    cdef const float[:, ::1] table, weights
    cdef const float[::1] bias
    cdef float[::1] hidden

    def __init__(self, table, weights, bias):
        if table.shape[1] != len(weights) or weights.shape[1:] != bias.shape or not weights.size:
            raise ValueError(f"Weights of shape {weights.shape} do not fit a {table.shape} table.")
        self.table, self.weights, self.bias = table, np.ascontiguousarray(weights.T), bias
        self.hidden = np.empty(len(weights), dtype=np.float32)
        self.n_words = (len(table) - WORD_ROWS) // N_SLOTS
        self.n_features, self.n_moves = N_FEATURES, len(bias)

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

    cdef void score_moves(self, State state, float *scores) noexcept:
        cdef int[N_FEATURES] rows
        cdef Py_ssize_t width = self.hidden.shape[0], i, unit, move
        cdef float *hidden = &self.hidden[0]
        cdef const float *row
        self.find_features(state, rows)
        memset(hidden, 0, width * sizeof(float))
        for i in range(N_FEATURES):
            row = &self.table[rows[i], 0]
            for unit in range(width):
                hidden[unit] += row[unit]
        for unit in range(width):
            hidden[unit] = 0 if hidden[unit] < 0 else hidden[unit]
        for move in range(self.n_moves):
            scores[move] = self.bias[move] + dot(hidden, &self.weights[move, 0], width)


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
