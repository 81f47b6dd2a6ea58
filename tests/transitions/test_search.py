import numpy as np
import pytest
from helpers import all_trees

from spacy_depkit.models.scorers.state_rows import SHARED_ROWS, SLOTS, NeuralMoveScorer
from spacy_depkit.transitions.instances import collect_instances
from spacy_depkit.transitions.search import beam_search, greedy_search
from spacy_depkit.transitions.systems import get_system, system_names


@pytest.fixture(params=system_names())
def system(request):
    return get_system(request.param)


def random_weights(system, n_words):
    shapes = (SHARED_ROWS + SLOTS * n_words, 6), (6, len(system.moves)), (len(system.moves),)
    return [np.random.normal(0, 0.6, shape).astype(np.float32) for shape in shapes]


def every_sequence(system, scorer, state, score=0.0):
    if system.is_final(state):
        yield tuple(state.heads()), score
    else:
        for move, weight in enumerate(scorer.log_probabilities(system, state)):
            if weight > -np.inf:
                yield from every_sequence(system, scorer, system.step(state, move), score + weight)


@pytest.mark.parametrize("n", [1, 2, 7, 30])
def test_a_beam_of_one_is_greedy(system, n):
    for _ in range(10):
        scorer = NeuralMoveScorer(*random_weights(system, n))
        greedy, (beam,) = greedy_search(system, scorer, 0, n), beam_search(system, scorer, 0, n, 1)
        assert [s.move for s in beam.history()] == [s.move for s in greedy.history()]
        assert beam.score == greedy.score


@pytest.mark.parametrize("n", [1, 3, 4])
def test_a_wide_beam_equals_brute_force(system, n):
    scorer = NeuralMoveScorer(*random_weights(system, n))
    sequences = sorted(every_sequence(system, scorer, system.start(n)), key=lambda pair: pair[1])
    assert sum(np.exp(score) for _, score in sequences) == pytest.approx(1)
    expected = sorted(dict(sequences).items(), key=lambda pair: -pair[1])
    assert len(expected) == len(all_trees(n, system.is_projective))
    found = beam_search(system, scorer, 0, n, 2000)
    assert [tuple(state.heads()) for state in found] == [heads for heads, _ in expected]
    assert [state.score for state in found] == pytest.approx([score for _, score in expected])


def test_a_narrow_beam_returns_different_trees_best_first(system):
    found = beam_search(system, NeuralMoveScorer(*random_weights(system, 12)), 0, 12, 8)
    assert 1 < len({tuple(state.heads()) for state in found}) == len(found) <= 8
    assert [s.score for s in found] == sorted((s.score for s in found), reverse=True)


def test_an_arcs_probability_is_that_of_its_move(system):
    final = greedy_search(system, NeuralMoveScorer(*random_weights(system, 9)), 0, 9)
    by_word = {state.dependent: state.probability for state in final.history()}
    assert final.move_probabilities()[0] == pytest.approx([by_word[word] for word in range(9)])


def test_nothing_is_learned_about_unknown_heads(system):
    scorer, heads = NeuralMoveScorer(*random_weights(system, 5)), np.array([0, 0, 4, 4, 0])
    dynamic = system.has_dynamic_oracle
    _, allowed, best = collect_instances(system, scorer, 0, heads, np.ones(5, bool), dynamic)
    assert len(best) and best.any(axis=1).all() and (best <= allowed).all()
    assert not len(collect_instances(system, scorer, 0, heads, np.zeros(5, bool), dynamic)[0])


def test_bad_shapes_and_nan_are_refused(system):
    table, weights, bias = random_weights(system, 3)
    with pytest.raises(ValueError, match="do not fit"):
        NeuralMoveScorer(table, weights[:4], bias)
    with pytest.raises(ValueError, match="outside the table"):
        greedy_search(system, NeuralMoveScorer(table, weights, bias), 1, 3)
    with pytest.raises(ValueError, match="for 2 moves"):
        greedy_search(system, NeuralMoveScorer(table, weights[:, :2], bias[:2]), 0, 3)
    with pytest.raises(ValueError, match="NaN"):
        beam_search(system, NeuralMoveScorer(table * np.nan, weights, bias), 0, 3, 2)
