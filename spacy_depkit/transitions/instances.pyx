"""Walks through a sentence with an oracle, and notes what to learn from it.

Nothing is learned at a state in which a word at stake is not marked in `is_known`.
"""

from libc.math cimport exp

import numpy as np

from .scorer cimport MoveScorer
from .search cimport Beam
from .state cimport NONE, State
from .system cimport MAX_MOVES, GoldTree, System

# Exploring with flattened probabilities keeps mistakes coming when the model fits its data.
cdef double SHARPNESS = 0.75


def collect_instances(
    System system not None, MoveScorer scorer not None, int first_word, heads, is_known, bint dynamic
):
    """Return each step's features, its allowed moves, and the best of those.

    The static oracle keeps to the gold sequence. With the dynamic one, moves are drawn from the
    model, wrong ones too.
    """
    cdef GoldTree gold = system.prepare(heads)
    scorer.aim(system, first_word, gold.root)
    cdef const unsigned char[::1] known = padded_mask(is_known, gold)
    cdef const double[::1] draws = np.random.random(2 * gold.root)
    # Sets of moves, a bit for each.
    cdef int allowed, good, step = 0, move, chosen
    cdef State state = system.start(gold.root)
    states, masks = [], []
    while not system.is_final(state):
        allowed = good = 0
        for move in range(scorer.n_moves):
            if system.allows(state, move):
                allowed |= 1 << move
                good |= (dynamic and system.move_cost(state, move, gold) == 0) << move
        if dynamic:
            chosen = draw_move(system, scorer, state, draws[step % draws.shape[0]])
        else:
            chosen = system.static_move(state, gold)
            good = 1 << chosen
        if good != allowed and is_certain(state, known):
            states.append(state)
            masks += allowed, good
        state, step = system.apply(state, chosen), step + 1
    by_move = np.array(masks, dtype=np.intp)[:, None] >> np.arange(scorer.n_moves) & 1 == 1
    return scorer.features_of(system, states, first_word), by_move[::2], by_move[1::2]


def early_mistakes(
    System system not None, MoveScorer scorer not None, int first_word, heads, is_known, int width
):
    """Yield the gold states and the beam's best, since they parted, whenever the gold sequence
    falls off the beam or ends behind another. The search then goes on from the gold state."""
    cdef GoldTree gold = system.prepare(heads)
    cdef const unsigned char[::1] known = padded_mask(is_known, gold)
    cdef Beam beam = Beam(system, scorer, first_word, gold.root, width, None)
    cdef State right = beam.states[0], wrong
    while not system.is_final(right):
        beam.step()
        right = system.apply(right, system.static_move(right, gold))
        if right.key() in beam.kept and not system.is_final(right):
            continue
        while beam.states and right.key() in beam.kept:
            beam.step()
            beam.kept.add(right.key())
        wrong = beam.states[0] if beam.states else beam.best_finished()[0]
        if wrong.key() != right.key():
            paths = since_parting(right, wrong)
            if is_certain(paths[0][0].previous, known):
                yield paths
        beam.restart(right)


cdef tuple since_parting(State a, State b):
    cdef list first = a.history(), second = b.history()
    cdef Py_ssize_t shared = 0
    while (<State>first[shared]).move == (<State>second[shared]).move:
        shared += 1
    return first[shared:], second[shared:]


cdef padded_mask(is_known, GoldTree gold):
    if len(is_known) != gold.root:
        raise ValueError(f"{len(is_known)} flags do not fit {gold.root} words.")
    # Shifted by one to give NONE a place, as ROOT has at the end.
    return np.concatenate([[1], is_known, [1]]).astype(np.uint8)


cdef inline bint is_certain(State state, const unsigned char[::1] known):
    cdef int s0 = state.stack.word, s1 = state.stack.rest.word, b0 = state.buffer.word
    return known[s0 + 1] and known[s1 + 1] and known[b0 + 1]


cdef int draw_move(System system, MoveScorer scorer, State state, double draw) except -1:
    cdef double[MAX_MOVES] weights
    cdef double total = 0
    cdef int move, chosen = NONE
    scorer.weigh_moves(system, state, weights)
    for move in range(scorer.n_moves):
        weights[move] = exp(SHARPNESS * weights[move])
        total += weights[move]
    draw *= total
    for move in range(scorer.n_moves):
        if weights[move] > 0 and draw >= 0:
            chosen, draw = move, draw - weights[move]
    return chosen
