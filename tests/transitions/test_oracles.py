import random

import numpy as np
import pytest
from helpers import all_trees, is_projective, is_tree, treebank, trees
from hypothesis import given

from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.transitions.systems import get_system, system_names
from spacy_depkit.trees.lifting import lift

SYSTEMS = system_names()


def allowed_moves(system, state):
    return [move for move in range(len(system.moves)) if system.allows(state, move)]


def buildable(system, heads):
    return lift(heads, [""] * len(heads))[0] if system.is_projective else heads


def test_there_are_four_systems():
    assert SYSTEMS == ["arc-eager", "arc-hybrid", "arc-standard", "swap"]


def test_book_me_the_morning_flight():
    system = get_system("arc-standard")
    moves = [system.moves[state.move] for state in system.derive([0, 0, 4, 4, 0]).history()]
    assert " ".join(moves) == "SHIFT SHIFT RIGHT SHIFT SHIFT SHIFT LEFT LEFT RIGHT RIGHT"


def test_the_swap_oracle_is_lazy():
    # "A hearing is scheduled on the issue today ." takes six swaps if each is made at once.
    system = get_system("swap")
    history = system.derive([1, 2, 2, 2, 1, 6, 4, 3, 2]).history()
    assert [system.moves[state.move] for state in history].count("SWAP") == 2


@pytest.mark.parametrize("name", SYSTEMS)
@given(heads=trees(25))
def test_static_oracles_rebuild_random_trees(name, heads):
    system = get_system(name)
    heads = buildable(system, heads)
    assert system.derive(heads).heads().tolist() == heads.tolist()


@pytest.mark.parametrize("corpus", ["en_ewt", "hu_szeged", "zh_gsd"])
def test_static_oracles_rebuild_real_treebanks(corpus):
    systems = [get_system(name) for name in SYSTEMS]
    for sentence in read_conllu(treebank(corpus, "train")):
        for system in systems:
            heads = buildable(system, np.array(sentence.heads))
            assert system.derive(heads).heads().tolist() == heads.tolist()


@pytest.mark.parametrize("name", SYSTEMS)
def test_all_sequences_end_in_trees_and_reach_every_tree(name):
    system, found, seen = get_system(name), set(), set()
    pending = [system.start(5)]
    while pending:
        state = pending.pop()
        if system.is_final(state):
            found.add(tuple(state.heads()))
        elif state.key() not in seen:
            seen.add(state.key())
            assert allowed_moves(system, state)
            pending += [system.step(state, move) for move in allowed_moves(system, state)]
    assert found == set(map(tuple, all_trees(5, system.is_projective)))


@pytest.mark.parametrize("name", SYSTEMS)
def test_random_moves_on_long_sentences_end_in_a_tree(name):
    system = get_system(name)
    for _ in range(20):
        state = system.start(40)
        while not system.is_final(state):
            state = system.step(state, random.choice(allowed_moves(system, state)))
        assert is_tree(state.heads())
        assert is_projective(state.heads()) or not system.is_projective


@pytest.mark.parametrize("name", ["arc-eager", "arc-hybrid"])
@pytest.mark.parametrize(("n", "stride"), [(1, 1), (2, 1), (3, 1), (4, 1), (5, 1), (6, 23)])
def test_dynamic_costs_equal_exhaustive_search(name, n, stride):
    system = get_system(name)
    for heads in all_trees(n, True)[::stride]:
        check_costs(system, system.start(n), heads, system.prepare(heads), {})


def check_costs(system, state, heads, gold, known):
    """Check every state from here on, and return the most right heads that any sequence gets."""
    if system.is_final(state):
        return (state.heads() == heads).sum()
    key = (*state.heads(), -2, *state.stack.words(), -2, state.buffer.word)
    if key not in known:
        moves = allowed_moves(system, state)
        best = [check_costs(system, system.step(state, m), heads, gold, known) for m in moves]
        assert [system.cost(state, move, gold) for move in moves] == [max(best) - b for b in best]
        known[key] = max(best)
    return known[key]


def test_a_long_history_is_freed_without_recursion():
    n = 200_000
    system = get_system("swap")
    state = system.start(n)
    while state.buffer.size:
        state = system.step(state, 0)
    assert state.stack.size == n + 1
    del state


@pytest.mark.parametrize(
    ("heads", "cause"),
    [([1, 0], "tree"), ([0, 1], "tree"), ([5, 1], "tree"), ([], "tree"), ([2, 1, 1], "crossing")],
)
def test_oracles_refuse_what_they_cannot_build(heads, cause):
    with pytest.raises(ValueError, match=cause):
        get_system("arc-hybrid").derive(heads)


def test_a_move_that_is_not_allowed_is_refused():
    system = get_system("arc-standard")
    with pytest.raises(ValueError, match="not allowed"):
        system.step(system.start(3), 1)
