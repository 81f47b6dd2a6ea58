"""The interface between a search and the model that scores its moves."""

from libc.math cimport INFINITY, exp, isfinite, log

import numpy as np

from .system cimport MAX_MOVES


cdef class MoveScorer:
    """Scores the states of a batch's sentences. A model defines `find_features` and `score_moves`.

    A sequence's score is the sum of its moves' log probabilities or, if the scorer `is_global`, of
    their scores as they are.
    """

    def log_probabilities(self, System system not None, State state not None, int first_word=0):
        """Each move's log probability in a state, for a search that is written in Python."""
        cdef double[MAX_MOVES] weights
        self.aim(system, first_word, state.root)
        self.weigh_moves(system, state, weights)
        return [weights[move] for move in range(self.n_moves)]

    def features_of(self, System system not None, states, int first_word):
        """A row of features for each of one sentence's states."""
        features = np.empty((len(states), self.n_features), dtype=np.intc)
        cdef int[:, ::1] rows = features
        cdef Py_ssize_t i
        cdef State state
        for i, state in enumerate(states):
            self.aim(system, first_word, state.root)
            self.find_features(state, &rows[i, 0])
        return features

    cdef void aim(self, System system, int first_word, int n_words) except *:
        """Turn to the sentence that starts at the batch's `first_word`."""
        if first_word < 0 or n_words < 1 or <Py_ssize_t>first_word + n_words > self.n_words:
            raise ValueError("The sentence is empty or lies outside the table of word features.")
        if not len(system.moves) == self.n_moves <= MAX_MOVES:
            raise ValueError(f"The weights are for {self.n_moves} moves, not {system.moves}.")
        self.first_word = first_word

    cdef void find_features(self, State state, int *features) noexcept:
        pass

    cdef void score_moves(self, State state, float *scores) noexcept:
        pass

    cdef double weigh_moves(self, System system, State state, double *log_probabilities) except? -1:
        """A softmax over the allowed moves, and -inf for the others. Return what a sequence's score
        gains besides the log probability of its move."""
        cdef float[MAX_MOVES] scores
        cdef double top = -INFINITY, total = 0
        cdef int move, n_allowed = 0
        for move in range(self.n_moves):
            log_probabilities[move] = 0 if system.allows(state, move) else -INFINITY
            n_allowed += log_probabilities[move] == 0
        if n_allowed == 1 and not self.is_global:
            return 0
        self.score_moves(state, scores)
        for move in range(self.n_moves):
            if not isfinite(scores[move]):
                raise ValueError("Move scores must not contain NaN or infinity.")
            log_probabilities[move] += scores[move]
            top = max(top, log_probabilities[move])
        for move in range(self.n_moves):
            total += exp(log_probabilities[move] - top)
        top += log(total)
        for move in range(self.n_moves):
            log_probabilities[move] -= top
        return top if self.is_global else 0
