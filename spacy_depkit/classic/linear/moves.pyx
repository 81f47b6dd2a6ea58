"""Scores a state's moves by the weights of its features."""

import numpy as np

from ...transitions.scorer cimport MoveScorer
from ...transitions.state cimport NONE, Node, State
from .choices cimport add_scores
from .features cimport NO_WORD, ROOT_WORD, Extractor

cdef enum:
    N_WORDS = 17
    N_ROLES = N_WORDS + 6


cdef class LinearMoveScorer(MoveScorer):
    cdef Extractor extractor
    cdef const float[::1] weights
    cdef int[::1] features

    def __init__(self, Extractor extractor not None, weights, bint is_global):
        if extractor.n_roles != N_ROLES or len(weights) <= extractor.size:
            raise ValueError("The templates are not for moves, or the weights are too few for them.")
        self.extractor, self.weights, self.is_global = extractor, weights, is_global
        self.n_words, self.n_moves = extractor.n_words, len(weights) - extractor.size
        self.n_features = extractor.width
        self.features = np.empty(extractor.width, dtype=np.intc)

    cdef void find_features(self, State state, int *features) noexcept:
        """The roles are in the order of STATE_WORDS and NUMBERS in `templates`."""
        cdef Node s0 = state.stack, s1 = s0.rest, b0 = state.buffer, b2 = b0.rest.rest
        cdef int i
        cdef int[N_ROLES] roles = [
            s0.word, s1.word, s1.rest.word, b0.word, b0.rest.word, b2.word, b2.rest.word,
            s0.leftmost, s0.second_leftmost, s0.rightmost, s0.second_rightmost,
            s1.leftmost, s1.second_leftmost, s1.rightmost, s1.second_rightmost,
            b0.leftmost, b0.second_leftmost,
            s0.n_left, s0.n_children - s0.n_left, s1.n_children - s1.n_left, b0.n_left,
            s0.has_head, 0,
        ]
        for i in range(N_WORDS):
            if roles[i] == state.root:
                roles[i] = ROOT_WORD
            else:
                roles[i] = NO_WORD if roles[i] == NONE else self.first_word + roles[i]
        roles[N_ROLES - 1] = self.extractor.awaits_dependent(roles[0], roles[3])
        self.extractor.extract(roles, features)

    cdef void score_moves(self, State state, float *scores) noexcept:
        self.find_features(state, &self.features[0])
        add_scores(&self.weights[0], &self.features[0], self.n_features, scores, self.n_moves)
