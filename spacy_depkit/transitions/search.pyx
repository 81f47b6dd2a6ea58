"""Greedy and beam search over a transition system's moves."""

from libc.math cimport INFINITY, exp

from operator import attrgetter

import numpy as np

from .scorer cimport MoveScorer
from .state cimport State
from .system cimport MAX_MOVES, System


def greedy_search(System system not None, MoveScorer scorer not None, int first_word, int n_words):
    """Take the likeliest move at every step. Return the final state."""
    cdef double[MAX_MOVES] weights
    cdef int move, best
    scorer.aim(system, first_word, n_words)
    cdef State state = system.start(n_words)
    while not system.is_final(state):
        scorer.weigh_moves(system, state, weights)
        best = 0
        for move in range(1, len(system.moves)):
            if weights[move] > weights[best]:
                best = move
        state = advance(system, state, best, weights[best])
    return state


def beam_search(
    System system not None, MoveScorer scorer not None, int first_word, int n_words, int width
):
    """Return the final states of up to `width` different trees, best first.

    A state's score is the log probability of its moves. Of several sequences that lead to the
    same state, only the best is kept.
    """
    if width < 1:
        raise ValueError(f"A beam's width must be at least 1, not {width}.")
    scorer.aim(system, first_word, n_words)
    cdef Py_ssize_t n_moves = len(system.moves), i, move, candidate
    cdef double[:, ::1] weights = np.empty((width, n_moves))
    cdef double[::1] losses = np.empty(width * n_moves)
    cdef const Py_ssize_t[::1] order
    cdef State state
    cdef list beam = [system.start(n_words)], parents
    cdef dict finished = {}
    cdef set seen
    cdef double bar = -INFINITY
    all_losses = np.asarray(losses)
    while beam:
        losses[:] = INFINITY
        for i, state in enumerate(beam):
            scorer.weigh_moves(system, state, &weights[i, 0])
            for move in range(n_moves):
                losses[i * n_moves + move] = -state.score - weights[i, move]
        parents, beam, seen, order = beam, [], set(), all_losses.argsort(kind="stable")
        for candidate in order:
            # Scores only fall, so a state below the worst of enough finished ones is lost.
            if len(seen) == width or -losses[candidate] <= bar:
                break
            i, move = divmod(candidate, n_moves)
            state = advance(system, parents[i], move, weights[i, move])
            if state.key() in seen:
                continue
            seen.add(state.key())
            if not system.is_final(state):
                beam.append(state)
            elif state.key() not in finished or state.score > finished[state.key()].score:
                finished[state.key()] = state
        if len(finished) >= width:
            bar = best_first(finished)[width - 1].score
    return best_first(finished)[:width]


cdef list best_first(dict states):
    return sorted(states.values(), key=attrgetter("score"), reverse=True)


cdef inline State advance(System system, State state, int move, double log_probability):
    state = system.apply(state, move)
    state.probability = exp(log_probability)
    state.score += log_probability
    return state
