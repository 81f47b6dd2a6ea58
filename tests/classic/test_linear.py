"""Templates, and the update of each learner."""

from itertools import combinations

import numpy as np
import pytest
import spacy
from hypothesis import given
from hypothesis import strategies as st

from spacy_depkit import DepkitError
from spacy_depkit.classic.linear import learners
from spacy_depkit.classic.linear.architectures import build_linear_graph_parser
from spacy_depkit.classic.linear.arcs import tree_features
from spacy_depkit.classic.linear.choices import MaxEntRule, score_choices
from spacy_depkit.classic.linear.features import ABSENT, ROOT, pair_keys, store_bands
from spacy_depkit.classic.linear.learners import Averaging, ConfidenceWeighted, Rival
from spacy_depkit.classic.linear.table import HashedWeights, extractor, tables_in
from spacy_depkit.classic.linear.word_table import FORM, POS, read_word_table
from spacy_depkit.components.graph_parser import DECODERS
from spacy_depkit.models.softmax import as_choices, cross_entropy


def word_table(text):
    """Each word's part of speech goes by its length."""
    doc = spacy.blank("en")(text)
    words = read_word_table([doc])
    words[:, POS] = [84 + len(token) for token in doc]
    return words


def small_table(template="dep.form", n_classes=1, bits=6):
    return HashedWeights({"arcs": [template]}, bits, n_classes).initialize()


@pytest.mark.parametrize(
    ("template", "value"),
    [
        ("dep.form head.form", lambda w, d, h: (w[d], w[h])),
        ("dep[-1].suffix1", lambda w, d, h: w[d - 1][-1] if d else None),
        ("head[+2].pos direction(head,dep)", lambda w, d, h: ([*map(len, w), 0, 0][h + 2], h < d)),
        ("distance(head,dep)", lambda w, d, h: d - h),
        ("between(head,dep)", lambda w, d, h: frozenset(map(len, w[min(d, h) + 1 : max(d, h)]))),
    ],
)
def test_arcs_share_features_exactly_when_they_agree_in_the_template(template, value):
    sentences = [["a", "cat", "saw", "a", "zebra"], ["saw", "a", "cat"]]
    words = word_table(" ".join(word for sentence in sentences for word in sentence))
    extract = extractor(small_table(template, bits=20), "arcs", words, np.array([5, 3]))
    found = [
        (value(sentence, d, h), frozenset(*extract([first + d], [first + h])) - {ABSENT})
        for first, sentence in zip((0, 5), sentences, strict=True)
        for d in range(len(sentence))
        for h in range(len(sentence))
    ]
    assert all((a[0] == b[0]) == (a[1] == b[1]) for a, b in combinations(found, 2))


def test_nothing_lies_between_a_word_and_the_root():
    extract = extractor(
        small_table("between(head,dep)"), "arcs", word_table("a b c"), np.array([3])
    )
    assert (extract([0, 2], [ROOT, ROOT]) == ABSENT).all()


def test_counted_pairs_are_found_by_direction_and_distance():
    words, table = word_table("eat fish eat raw fish eat"), small_table("count(head,dep)", bits=20)
    forms = np.ascontiguousarray(words[:, FORM])
    table.attrs["pair_bands"] = store_bands(
        pair_keys(forms[:1], forms[1:2], np.array([1])), np.array([3])
    )
    seen, farther, reverse, other = extractor(table, "arcs", words, np.array([6]))(
        [1, 4, 1, 3], [0, 2, 2, 2]
    )
    assert seen != other and farther == reverse == other


@pytest.mark.parametrize(
    ("templates", "cause"),
    [
        ({"arcs": ["s0.form"]}, "Unknown word in the arcs feature 's0.form'.*dep, head"),
        ({"arcs": ["dep.colour"]}, "Unknown attribute"),
        ({"labels": ["dep form"]}, "Cannot read the labels feature 'dep'"),
        ({"arcs": ["dep.form " * 7]}, "from 1 to 6 parts"),
        ({"moves": ["s0.form"]}, "Unknown decision"),
        ({"arcs": []}, "is empty"),
    ],
)
def test_bad_templates_are_explained(templates, cause):
    with pytest.raises(DepkitError, match=cause):
        build_linear_graph_parser(12, templates)


@pytest.mark.parametrize("decoder", ["mst", "sibling", "grandparent"])
def test_a_trees_score_is_the_sum_of_its_features_weights(decoder):
    scorer = build_linear_graph_parser(12).get_ref("heads").initialize()
    weights = next(tables_in(scorer)).get_param("W")
    weights[:] = np.random.normal(size=len(weights))
    words = word_table("The old cat saw a zebra in the garden at dawn")
    (forest,), _ = DECODERS[decoder](decoder).forests(scorer, words, np.array([len(words)]))
    features = tree_features(scorer, words, getattr(forest, "pairs", None))
    for _, (heads, score) in zip(range(5), forest.ranked(), strict=False):
        assert weights[features(heads)[features(heads) >= 0]].sum() == pytest.approx(
            score, abs=1e-3
        )


@given(seed=st.integers(0, 999), k=st.integers(1, 5))
def test_the_margin_update_is_the_smallest_that_meets_every_margin(seed, k):
    """With one rival it is the passive-aggressive update, and with several MIRA."""
    random, learner = np.random.default_rng(seed), Averaging(small_table())
    learner.weights[:] = before = random.normal(size=65).astype("f")
    right = random.integers(0, 65, 20)
    rivals = [Rival(right, random.integers(0, 65, 20), random.integers(1, 9)) for _ in range(k)]
    learner.separate(rivals)
    rows = np.array([np.bincount(right, None, 65) - np.bincount(r.wrong, None, 65) for r in rivals])
    spare = rows @ learner.weights - [rival.margin for rival in rivals]
    assert spare.min() > -1e-2
    # The conditions for an optimum: only margins that are just met push, and none pulls.
    change, tight = learner.weights - before, rows[spare < 1e-2]
    pushes = np.linalg.lstsq(tight.T, change, rcond=None)[0]
    np.testing.assert_allclose(pushes @ tight, change, atol=1e-4)
    assert (pushes > -1e-4).all()


def test_contradicting_margins_leave_the_weights_finite():
    learner, (a, b) = Averaging(small_table()), np.array([[1], [2]])
    learner.separate([Rival(a, b, 1), Rival(b, a, 1), Rival(a, a, 1)])
    assert np.abs(learner.weights).max() < 1


def test_the_published_weights_are_the_mean_over_the_batches():
    table, history = small_table(n_classes=3), []
    learner = Averaging(table)
    for _ in range(6):
        features = np.random.randint(0, 64, (9, 4)).astype(np.intc)
        learner.learn_choices(features, *as_choices(np.random.randint(0, 3, 9), 3))
        learner.step_towards(Rival(*features[:2], 0))
        learner.publish(table)
        history.append(learner.weights.copy())
    np.testing.assert_allclose(table.get_param("W"), np.mean(history, axis=0), atol=1e-6)


def test_the_maxent_step_follows_the_finite_difference_gradient():
    features, right = np.array([[0, 8, ABSENT, 16]], dtype=np.intc), np.array([1])
    weights = np.random.normal(0, 0.3, 20).astype("f")

    def loss(weights):
        return cross_entropy(score_choices(weights.astype("f"), features, 3), right)[0]

    slopes = [(loss(weights + step) - loss(weights - step)) / 0.02 for step in 0.01 * np.eye(20)]
    # With these squares behind it, AdaGrad takes a plain step of one.
    after, squares = weights.copy(), np.full(20, 1e6, dtype="f")
    found = MaxEntRule(after, squares, 1e3).learn(features, *as_choices(right, 3))
    assert found == pytest.approx(loss(weights), rel=1e-5)
    np.testing.assert_allclose(weights - after, slopes, atol=1e-3)


def test_confidence_weighted_learning_moves_uncertain_weights_further():
    learner = ConfidenceWeighted(small_table(n_classes=2))
    learner.variances[10:12] /= 4
    learner.learn_choices(np.array([[0, 10]], dtype=np.intc), *as_choices(np.array([0]), 2))
    assert learner.weights[0] == pytest.approx(4 * learner.weights[10]) == -learner.weights[1]
    assert learner.weights[0] > 0
    assert learner.variances[0] < learner.variances[20] == pytest.approx(learners.FIRST_VARIANCE)
