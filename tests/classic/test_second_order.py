"""Decoding with sibling and grandparent scores, against every projective tree."""

from itertools import islice

import numpy as np
import pytest
from helpers import all_trees, is_projective
from hypothesis import given
from hypothesis import strategies as st

from spacy_depkit.classic.second_order.decoder import SecondOrderForest
from spacy_depkit.classic.second_order.pairs import Pairs, prune


@st.composite
def forests(draw):
    n, k, scale = draw(st.integers(1, 6)), draw(st.integers(2, 6)), draw(st.sampled_from([1, 50]))
    random = np.random.default_rng(draw(st.integers(0, 999)))
    arcs, k = random.normal(0, scale, (n, n)), min(k, n)
    grandparents = random.normal(0, scale, (n, k, k)) if draw(st.booleans()) else None
    return SecondOrderForest(
        arcs, True, Pairs(prune(arcs, k), random.normal(0, scale, (n, k, n)), grandparents)
    )


def count_parts(forest, heads):
    """How often the tree uses each score, by the definitions. None if it has a pruned arc."""
    candidates = forest.pairs.candidates.tolist()
    if any(head not in allowed for head, allowed in zip(heads, candidates, strict=True)):
        return None
    n, k = forest.pairs.candidates.shape
    arcs, siblings, grandparents = np.eye(n)[heads], np.zeros((n, k, n)), np.zeros((n, k, k))
    for word, head in enumerate(heads):
        if word != head:
            between = range(word, head, 1 if head > word else -1)[1:]
            sibling = next((other for other in between if heads[other] == head), head)
            slot = candidates[word].index(head)
            siblings[word, slot, sibling] = 1
            grandparents[word, slot, candidates[head].index(heads[head])] = 1
    return arcs, siblings, grandparents


def enumerate_trees(forest):
    counted = {tuple(tree): count_parts(forest, tree) for tree in all_trees(len(forest.arcs), True)}
    counted = {tree: counts for tree, counts in counted.items() if counts}
    scores = [forest.arcs, *forest.pairs.scores()]
    totals = {
        tree: sum((a * b).sum() for a, b in zip(counts, scores, strict=False))
        for tree, counts in counted.items()
    }
    return counted, totals


@given(forests())
def test_best_trees_equal_brute_force(forest):
    _, totals = enumerate_trees(forest)
    expected = sorted(totals, key=totals.get, reverse=True)[:12]
    assert tuple(forest.best()) == expected[0]
    found = list(islice(forest.ranked(), 12))
    assert [tuple(heads) for heads, _ in found] == expected
    assert [score for _, score in found] == pytest.approx([totals[tree] for tree in expected])


@given(forests())
def test_marginals_equal_brute_force(forest):
    counted, totals = enumerate_trees(forest)
    log_total, arcs, pairs = forest.marginals()
    assert log_total == pytest.approx(np.logaddexp.reduce(list(totals.values())))
    for part, found in enumerate([arcs, *pairs.scores()]):
        expected = sum(
            np.exp(totals[t] - log_total) * counts[part] for t, counts in counted.items()
        )
        np.testing.assert_allclose(found, expected, atol=1e-9)


def test_pruning_leaves_a_tree_and_spares_the_one_to_keep():
    arcs, chain = np.random.normal(size=(40, 40)), np.maximum(np.arange(40) - 1, 0)
    candidates = prune(arcs, 2, keep=chain)
    assert (candidates == chain[:, None]).any(axis=1).all()
    pairs = Pairs(prune(arcs, 1), np.zeros((40, 1, 40)), np.zeros((40, 1, 1)))
    assert is_projective(SecondOrderForest(arcs, True, pairs).best())


@pytest.mark.parametrize(
    ("pairs", "cause"),
    [
        (Pairs(np.zeros((2, 1), int), np.zeros((2, 2, 2)), None), "do not fit"),
        (Pairs(np.full((2, 1), 2), np.zeros((2, 1, 2)), None), "outside"),
        (Pairs(np.zeros((2, 1), int), np.full((2, 1, 2), np.nan), None), "NaN"),
    ],
)
def test_bad_pairs_are_refused(pairs, cause):
    with pytest.raises(ValueError, match=cause):
        SecondOrderForest(np.zeros((2, 2)), True, pairs).best()
