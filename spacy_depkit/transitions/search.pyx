"""Greedy and beam search over a transition system's moves."""

from libc.math cimport INFINITY, exp

from operator import attrgetter

import numpy as np

from .system cimport MAX_MOVES


def greedy_search(System system not None, MoveScorer scorer not None, int first_word, int n_words):
    """Take the likeliest move at every step. Return the final state."""
    cdef double[MAX_MOVES] weights
    cdef double gain
    cdef int move, best
    scorer.aim(system, first_word, n_words)
    cdef State state = system.start(n_words)
    while not system.is_final(state):
        gain = scorer.weigh_moves(system, state, weights)
        best = 0
        for move in range(1, scorer.n_moves):
            if weights[move] > weights[best]:
                best = move
        state = advance(system, state, best, weights[best], state.score + gain + weights[best])
    return state


def beam_search(
    System system not None,
    MoveScorer scorer not None,
    int first_word,
    int n_words,
    int width,
    arc_scores=None,
):
    """Return the final states of up to `width` different trees, best first.

    Of several sequences that lead to the same state, only the best is kept. A matrix of
    `arc_scores`, none above zero, adds to a state's score for each arc that it has built.
    """
    cdef Beam beam = Beam(system, scorer, first_word, n_words, width, arc_scores)
    while beam.states:
        beam.step()
    return beam.best_finished()


cdef class Beam:
    def __cinit__(
        self, System system, MoveScorer scorer, int first_word, int n_words, int width, arc_scores
    ):
        if width < 1:
            raise ValueError(f"A beam's width must be at least 1, not {width}.")
        scorer.aim(system, first_word, n_words)
        if arc_scores is not None and arc_scores.shape != (n_words, n_words):
            raise ValueError(f"Arc scores of shape {arc_scores.shape} do not fit {n_words} words.")
        self.system, self.scorer, self.width, self.arc_scores = system, scorer, width, arc_scores
        self.log_probabilities = np.empty((width, scorer.n_moves))
        self.totals = np.empty(width * scorer.n_moves)
        self.restart(system.start(n_words))

    cdef void restart(self, State state):
        self.states, self.finished = [state], {}

    cdef void step(self) except *:
        """Extend every state by every move, and keep the best."""
        cdef Py_ssize_t n_moves = self.scorer.n_moves, i, move, best
        cdef list parents = self.states
        cdef double bar = -INFINITY
        cdef State state
        # Log probabilities only fall, so a state below the worst of enough finished ones is lost.
        if len(self.finished) >= self.width and not self.scorer.is_global:
            bar = self.best_finished()[self.width - 1].score
        for i in range(len(parents)):
            self.weigh(i)
        self.states, self.kept = [], set()
        while len(self.kept) < self.width:
            best = 0
            for i in range(1, len(parents) * n_moves):
                if self.totals[i] > self.totals[best]:
                    best = i
            if self.totals[best] <= bar:
                break
            i, move = best // n_moves, best % n_moves
            state = advance(
                self.system, parents[i], move, self.log_probabilities[i, move], self.totals[best]
            )
            self.totals[best], key = -INFINITY, state.key()
            if key in self.kept:
                continue
            self.kept.add(key)
            if not self.system.is_final(state):
                self.states.append(state)
            elif key not in self.finished or state.score > self.finished[key].score:
                self.finished[key] = state

    cdef void weigh(self, Py_ssize_t i) except *:
        """Find the score that each move would give the `i`-th state."""
        cdef State state = self.states[i], moved
        cdef double *weights = &self.log_probabilities[i, 0]
        cdef double *totals = &self.totals[i * self.scorer.n_moves]
        cdef double gain = self.scorer.weigh_moves(self.system, state, weights)
        cdef int move, word
        for move in range(self.scorer.n_moves):
            totals[move] = state.score + gain + weights[move]
            if self.arc_scores is not None and weights[move] > -INFINITY:
                moved = self.system.apply(state, move)
                if (word := moved.dependent) >= 0:
                    totals[move] += self.arc_scores[word, word if moved.head == state.root else moved.head]

    cdef list best_finished(self):
        return sorted(self.finished.values(), key=attrgetter("score"), reverse=True)[: self.width]


cdef inline State advance(System system, State state, int move, double log_probability, double score):
    state = system.apply(state, move)
    state.probability, state.score = exp(log_probability), score
    return state
