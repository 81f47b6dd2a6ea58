"""Walks through a sentence with an oracle, and notes what to learn at each step."""

from libc.math cimport exp

import numpy as np

from .scorer cimport N_FEATURES, MoveScorer
from .state cimport NONE, State
from .system cimport MAX_MOVES, GoldTree, System

# Exploring with flattened probabilities keeps mistakes coming when the model fits its data.
cdef double SHARPNESS = 0.75


def collect_lessons(
    System system not None, MoveScorer scorer not None, int first_word, heads, is_known, bint dynamic
):
    """Return each step's feature rows, its allowed moves, and the best of those.

    The static oracle keeps to the gold sequence. With the dynamic one, moves are drawn from the
    model, wrong ones too. A step is left out if a word at stake is not marked in `is_known`.
    """
    cdef GoldTree gold = system.prepare(heads)
    scorer.aim(system, first_word, gold.root)
    if len(is_known) != gold.root:
        raise ValueError(f"{len(is_known)} marks do not fit {gold.root} words.")
    # Shifted by one to give NONE a place, as ROOT has at the end.
    cdef const unsigned char[::1] known = np.concatenate([[1], is_known, [1]]).astype(np.uint8)
    cdef const double[::1] draws = np.random.random(2 * gold.root)
    cdef int[N_FEATURES] rows
    cdef int n_moves = len(system.moves), step = 0, move
    cdef State state = system.start(gold.root)
    features, allowed, best = [], [], []
    while not system.is_final(state):
        options = [system.allows(state, move) for move in range(n_moves)]
        if dynamic:
            good = [
                options[move] and system.move_cost(state, move, gold) == 0 for move in range(n_moves)
            ]
            chosen = draw_move(system, scorer, state, draws[step % draws.shape[0]])
        else:
            chosen = system.static_move(state, gold)
            good = [move == chosen for move in range(n_moves)]
        is_certain = known[state.stack.word + 1] and known[state.buffer.word + 1]
        if is_certain and known[state.stack.rest.word + 1] and good != options:
            scorer.find_features(state, rows)
            features.append(rows)
            allowed.append(options)
            best.append(good)
        state, step = system.apply(state, chosen), step + 1
    return (
        np.array(features, dtype=np.intc).reshape(-1, N_FEATURES),
        np.array(allowed, dtype=bool).reshape(-1, n_moves),
        np.array(best, dtype=bool).reshape(-1, n_moves),
    )


cdef int draw_move(System system, MoveScorer scorer, State state, double draw) except -1:
    cdef double[MAX_MOVES] weights
    cdef double total = 0
    cdef int move, chosen = NONE
    scorer.weigh_moves(system, state, weights)
    for move in range(len(system.moves)):
        weights[move] = exp(SHARPNESS * weights[move])
        total += weights[move]
    draw *= total
    for move in range(len(system.moves)):
        if weights[move] > 0 and draw >= 0:
            chosen, draw = move, draw - weights[move]
    return chosen
