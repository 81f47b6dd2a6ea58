import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_depkit.models.layer_norm import LayerNorm
from spacy_depkit.models.rows import best_among, best_classes, gather_sum, scatter_sum
from spacy_depkit.models.softmax import softmax


def normal(*shape):
    return np.random.normal(size=shape).astype(np.float32)


@given(st.integers(0, 9), st.integers(1, 4))
def test_gathering_and_scattering_are_products_with_the_counts(n_lines, n_places):
    table, rows = normal(5, 7), np.random.randint(0, 5, (n_lines, n_places))
    counts, values = np.eye(5)[rows].sum(axis=1), normal(n_lines, 7)
    np.testing.assert_allclose(gather_sum(table, rows), counts @ table, atol=1e-5)
    np.testing.assert_allclose(scatter_sum(values, rows, 5), counts.T @ values, atol=1e-5)


@pytest.mark.parametrize("row", [-1, 5])
def test_a_row_outside_the_table_is_refused(row):
    with pytest.raises(IndexError, match="no row"):
        gather_sum(normal(5, 7), np.array([[row]]))


def test_normalizing_predicts_what_it_learns():
    layer, X = LayerNorm(9).initialize(), normal(6, 9) * 5 + 3
    layer.set_param("G", normal(9))
    layer.set_param("b", normal(9))
    np.testing.assert_allclose(layer.predict(X), layer.begin_update(X)[0], atol=1e-5)


@given(st.integers(1, 60), st.sampled_from([0.1, 5, 500]))
def test_the_best_class_is_that_of_the_softmax(n_classes, spread):
    scores = (normal(8, n_classes + 2) * spread)[:, 2:]
    classes, probabilities = best_classes(scores)
    assert classes.tolist() == scores.argmax(axis=1).tolist()
    np.testing.assert_allclose(probabilities, softmax(scores).max(axis=1), rtol=1e-5)


def test_the_best_among_some_classes_counts_their_bonuses():
    scores = np.array([[9, 1, 2], [0, 1, 2]], dtype="f")
    runs = np.array([2, 2]), np.array([1, 2, 0, 2], "i"), np.array([0, 0, 3, 0], "f")
    assert best_among(scores, *runs).tolist() == [2, 0]
