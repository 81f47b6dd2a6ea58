from itertools import islice

import numpy as np
import pytest
from helpers import all_trees
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from spacy_depkit.trees.eisner import best_projective_tree, sum_projective_trees
from spacy_depkit.trees.k_best import best_trees
from spacy_depkit.trees.matrix_tree import sum_spanning_trees, sum_spanning_trees_of_batch
from spacy_depkit.trees.spanning import best_spanning_tree, best_spanning_trees

DECODERS = [(best_spanning_tree, False), (best_projective_tree, True)]
MARGINALS = [(sum_spanning_trees, False), (sum_projective_trees, True)]
FUNCTIONS = [function for function, _ in DECODERS + MARGINALS]


def enumerate_trees(scores, projective):
    trees = all_trees(len(scores), projective)
    return trees, scores[np.arange(len(scores)), trees].sum(axis=1)


ELEMENTS = [
    st.floats(-5, 5),
    st.floats(-160, 160),
    st.floats(-1e6, 1e6),
    st.sampled_from([0.0, 1.0]),
    st.floats(-5, 5) | st.just(-np.inf),
]
matrices = st.tuples(st.integers(1, 6), st.sampled_from(ELEMENTS)).flatmap(
    lambda drawn: arrays(float, (drawn[0], drawn[0]), elements=drawn[1], fill=st.nothing())
)


def test_the_enumeration_finds_the_known_numbers_of_trees():
    assert len(all_trees(5, False)) == 5**4
    assert len(all_trees(5, True)) == 143


@pytest.mark.parametrize(("decode", "projective"), DECODERS)
@settings(max_examples=400)
@given(scores=matrices)
def test_best_tree_equals_brute_force(decode, projective, scores):
    trees, totals = enumerate_trees(scores, projective)
    if totals.max() == -np.inf:
        with pytest.raises(ValueError, match="no tree"):
            decode(scores)
    else:
        (found,) = totals[(trees == decode(scores)).all(axis=1)]
        assert found == pytest.approx(totals.max(), abs=1e-8)


@pytest.mark.parametrize(("decode", "projective"), DECODERS)
@given(scores=matrices)
def test_k_best_equals_brute_force(decode, projective, scores):
    trees, totals = enumerate_trees(scores, projective)
    score_of = dict(zip(map(tuple, trees), totals, strict=True))
    found = list(islice(best_trees(scores, decode), 70))
    expected = sorted(totals[totals > -np.inf], reverse=True)[:70]
    assert [score for _, score in found] == pytest.approx(expected, abs=1e-8)
    assert [score_of[tuple(heads)] for heads, _ in found] == pytest.approx(expected, abs=1e-8)
    assert len({tuple(heads) for heads, _ in found}) == len(found)


@pytest.mark.parametrize(("marginals", "projective"), MARGINALS)
@settings(max_examples=400)
@given(scores=matrices)
def test_marginals_equal_brute_force(marginals, projective, scores):
    trees, totals = enumerate_trees(scores, projective)
    if totals.max() == -np.inf:
        with pytest.raises(ValueError, match="no tree"):
            marginals(scores)
    else:
        weights = np.exp(totals - totals.max())
        expected = np.tensordot(weights / weights.sum(), np.eye(len(scores))[trees], axes=1)
        log_total, found = marginals(scores)
        np.testing.assert_allclose(found, expected, atol=1e-7)
        assert log_total == pytest.approx(np.logaddexp.reduce(totals), abs=1e-6)


@pytest.mark.parametrize("marginals", [sum_spanning_trees, sum_projective_trees])
def test_a_huge_penalty_acts_as_a_ban(marginals):
    scores = np.random.default_rng(0).normal(size=(6, 6))
    banned = np.zeros((6, 6), dtype=bool)
    banned[3, [0, 1, 2, 4, 5]] = True
    np.testing.assert_allclose(
        marginals(np.where(banned, -1e30, scores))[1],
        marginals(np.where(banned, -np.inf, scores))[1],
        atol=1e-9,
    )


@pytest.mark.parametrize("marginals", [sum_spanning_trees, sum_projective_trees])
@pytest.mark.parametrize("scale", [1, 38, 1e4])
def test_marginals_of_long_sentences_are_distributions(marginals, scale):
    _, found = marginals(np.random.default_rng(0).normal(size=(120, 120)) * scale)
    np.testing.assert_allclose(found.sum(axis=1), 1, atol=1e-6)
    assert np.trace(found) == pytest.approx(1)


def test_deeply_nested_cycles_need_no_recursion():
    n = 3000
    scores = -np.abs(np.subtract.outer(np.arange(n), np.arange(n))).astype(float)
    np.fill_diagonal(scores, -10)
    scores[-1, -1] = -5
    assert best_spanning_tree(scores).tolist() == [*range(1, n), n - 1]


@pytest.mark.parametrize("function", FUNCTIONS)
@pytest.mark.parametrize(
    ("scores", "cause"),
    [
        (np.zeros((2, 3)), "square"),
        (np.zeros(4), "square"),
        (np.zeros((0, 0)), "non-empty"),
        ([[0, np.nan], [0, 0]], "NaN"),
        ([[0, np.inf], [0, 0]], r"\+inf"),
    ],
)
def test_bad_scores_are_refused(function, scores, cause):
    with pytest.raises(ValueError, match=cause):
        function(scores)


@given(st.lists(st.integers(1, 9), min_size=1, max_size=6), st.sampled_from([1, 300]))
def test_a_batch_gives_each_sentences_own_result(lengths, scale):
    matrices = [np.random.normal(0, scale, (n, n)) for n in lengths]
    flat = np.concatenate(matrices, axis=None)
    heads = np.concatenate(list(map(best_spanning_tree, matrices)))
    assert best_spanning_trees(flat, lengths).tolist() == heads.tolist()
    totals, marginals = zip(*map(sum_spanning_trees, matrices), strict=True)
    found = sum_spanning_trees_of_batch(flat, lengths)
    assert found[0].tolist() == list(totals)
    assert found[1].tolist() == np.concatenate(marginals, axis=None).tolist()
    with pytest.raises(ValueError, match="do not fit"):
        best_spanning_trees(flat, [*lengths, 1])
