import helpers
import numpy as np
from helpers import ancestors, is_projective, trees
from hypothesis import given
from hypothesis import strategies as st

from spacy_depkit.trees.completion import complete_tree
from spacy_depkit.trees.lifting import lift, restore
from spacy_depkit.trees.structure import (
    crossing_arcs,
    depths,
    find_cycle,
    is_projective_tree,
    is_tree,
    path_between,
    projective_ranks,
    subtrees,
)

any_heads = st.integers(1, 6).flatmap(
    lambda n: st.lists(st.integers(0, n - 1), min_size=n, max_size=n)
)


@given(any_heads)
def test_trees_and_cycles_are_told_apart(heads):
    assert is_tree(np.array(heads)) == helpers.is_tree(heads)
    tops = [ancestors(heads, word)[-1] for word in range(len(heads))]
    cycle = find_cycle(heads)
    assert bool(cycle) == any(heads[top] != top for top in tops)
    assert [heads[word] for word in cycle] == cycle[1:] + cycle[:1]


@given(trees())
def test_depths_subtrees_and_paths_follow_the_ancestors(heads):
    above = [set(ancestors(heads, word)) for word in range(len(heads))]
    assert depths(heads).tolist() == [len(words) - 1 for words in above]
    for word, below in enumerate(subtrees(heads)):
        assert sorted(below) == [other for other, words in enumerate(above) if word in words]
        assert set(path_between(heads.item, 0, word)) == above[0] ^ above[word]


@given(trees())
def test_projective_order_has_no_crossing_arcs(heads):
    assert crossing_arcs(heads).any() != is_projective(heads)
    ranks = projective_ranks(heads)
    assert is_projective(ranks[heads][np.argsort(ranks)])


@given(trees())
def test_lifting_gives_a_projective_tree_and_restoring_a_tree(heads):
    labels = [f"label{word}" for word in range(len(heads))]
    lifted, marked = lift(heads, labels)
    assert helpers.is_tree(lifted) and is_projective(lifted)
    restored, plain = restore(lifted, marked)
    assert helpers.is_tree(restored) and plain == labels
    if (lifted != heads).sum() <= 1:
        assert restored.tolist() == heads.tolist()


def test_a_lifted_label_names_the_true_heads_label():
    # A man arrived who mends
    heads, labels = np.array([1, 2, 2, 4, 1]), ["det", "nsubj", "ROOT", "nsubj", "acl"]
    lifted, marked = lift(heads, labels)
    assert (lifted[4], marked[4]) == (2, "acl↑nsubj")


@given(trees(), st.randoms())
def test_completion_keeps_the_known_heads(heads, random):
    partial = np.array([head if random.random() < 0.6 else -1 for head in heads])
    completed = complete_tree(partial, projective=False)
    assert helpers.is_tree(completed) and (completed == partial)[partial >= 0].all()
    assert is_projective(complete_tree(partial, projective=True))


@given(
    st.integers(1, 6).flatmap(lambda n: st.lists(st.integers(-1, n - 1), min_size=n, max_size=n))
    | trees()
)
def test_the_quick_check_for_a_projective_tree(heads):
    expected = min(heads) >= 0 and helpers.is_tree(heads) and is_projective(heads)
    assert is_projective_tree(np.array(heads)) == expected
