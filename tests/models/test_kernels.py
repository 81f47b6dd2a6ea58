import numpy as np
import pytest
from helpers import TEXT, arcs
from hypothesis import given
from hypothesis import strategies as st
from thinc.api import SGD

import spacy_depkit
from spacy_depkit.models.dense import Dense
from spacy_depkit.models.encoders.lstm import BiLSTM
from spacy_depkit.models.encoders.windows import with_windows
from spacy_depkit.models.kernels.arc_products import arc_products
from spacy_depkit.models.kernels.deep_product import DeepWeights
from spacy_depkit.models.kernels.paths import current_path, usable_paths, use_path
from spacy_depkit.models.kernels.product import Weights
from spacy_depkit.models.kernels.recurrence import Direction, Recurrence
from spacy_depkit.models.scorers.arcs import BAND_OF_DISTANCE, N_BANDS, distance_bands


@pytest.fixture(scope="module", autouse=True, params=usable_paths())
def path(request):
    """Every test here runs on every set of kernels that the CPU has."""
    before = current_path()
    use_path(request.param)
    yield request.param
    use_path(before)


def affine(X, W, b, bits):
    return Weights(W, b, bits=bits)(X)


def normal(*shape):
    return np.random.normal(size=shape).astype(np.float32)


@given(st.integers(0, 110), st.sampled_from([1, 7, 16, 96, 512, 528]), st.integers(1, 90))
def test_the_product_equals_numpys(rows, depth, width):
    X, W, b = normal(rows, depth), normal(depth, width), normal(width)
    for bits, tolerance in ((32, 2e-5), (16, 5e-3), (8, 0.15)):
        np.testing.assert_allclose(affine(X, W, b, bits), X @ W + b, atol=tolerance * depth**0.5)


@pytest.mark.parametrize("bits", [16, 8])
@pytest.mark.parametrize("size", [1e-15, 1.0, 1e15])
def test_rounded_sums_do_not_overflow(size, bits):
    X, W = np.full((3, 512), size, "f"), np.full((512, 16), -size, "f")
    X[:, 0] = 0
    np.testing.assert_allclose(affine(X, W, None, bits), X @ W, rtol=1e-3)


@pytest.mark.parametrize("bits", [32, 16, 8])
def test_a_row_is_the_same_in_any_batch(bits):
    X, W, b = normal(61, 32), normal(32, 40), normal(40)
    X[5, 3], X[9] = np.nan, 0
    alone = np.vstack([affine(row[None], W, b, bits) for row in X])
    np.testing.assert_array_equal(affine(X, W, b, bits), alone)
    assert np.isnan(alone).any(axis=1).tolist() == [row == 5 for row in range(61)]


@given(st.lists(st.integers(1, 70), min_size=1, max_size=4), st.sampled_from([5, 32]))
def test_arc_products_are_those_of_every_two_words(lengths, width):
    asked, heads = normal(sum(lengths), width + N_BANDS), normal(sum(lengths), 2 * width)[:, width:]
    found = arc_products(asked, heads, np.array(lengths), BAND_OF_DISTANCE)
    expected = [
        asked[word, :width] @ heads[head] + asked[word, width + distance_bands(head - word)]
        for words in np.split(np.arange(sum(lengths)), np.cumsum(lengths)[:-1])
        for word in words
        for head in words
    ]
    np.testing.assert_allclose(found, expected, atol=1e-4)


def plain_lstm(gates, U):
    state = cell = np.zeros(len(U))
    for inputs in gates:
        keep, candidate, out = np.split(inputs + state @ U, 3)
        keep, out = 1 / (1 + np.exp(-keep)), 1 / (1 + np.exp(-out))
        cell = keep * cell + (1 - keep) * np.tanh(candidate)
        state = out * cell
        yield state


@pytest.mark.parametrize(("is_train", "tolerance"), [(True, 2e-5), (False, 1e-2)])
def test_the_encoder_equals_a_plain_lstm_on_each_passage(is_train, tolerance):
    lstm = BiLSTM(32, 16)
    lengths, X = np.array([3, 90, 1, 90, 40]), normal(224, 16) * 4
    found, _ = with_windows(lstm).initialize()((X, lengths), is_train)
    gates, U = X @ lstm.layers[1].get_param("W"), lstm.get_param("U")
    for rows in np.split(np.arange(224), np.cumsum(lengths)[:-1]):
        forward = list(plain_lstm(gates[rows, :48], U[0]))
        backward = list(plain_lstm(gates[rows[::-1], 48:], U[1]))[::-1]
        np.testing.assert_allclose(found[rows], np.hstack([forward, backward]), atol=tolerance)


def test_bad_shapes_are_refused():
    with pytest.raises(ValueError, match="Cannot multiply"):
        affine(normal(2, 3), normal(4, 5), normal(5), 32)
    with pytest.raises(ValueError, match="do not fit"):
        direction = Direction(normal(8, 48), normal(48), normal(16, 48), is_backward=False, bits=16)
        direction.run(normal(4, 8), np.array([2, 2]), normal(4, 16))
    gates, U = normal(4, 2, 48), normal(2, 16, 48)
    with pytest.raises(ValueError, match="do not fit"):
        Recurrence(gates, U[:, :8], np.array([2, 2]))
    for sizes in ([1, 3], [2, 1], [5, -1]):
        with pytest.raises(ValueError, match="Step sizes"):
            Recurrence(gates, U, np.array(sizes))
    with pytest.raises(ValueError, match="Expected a gradient"):
        Recurrence(gates, U, np.array([2, 2])).backprop(normal(3, 2, 16))


@pytest.mark.parametrize("bits", [32, 16, 8])
def test_every_path_parses_alike_and_the_same_in_any_batch(bits):
    nlp = spacy_depkit.load(config={"components.depkit_graph_parser.product_bits": bits})
    found = arcs(nlp(TEXT))
    assert found == arcs(list(nlp.pipe([TEXT * 9, "Hello", TEXT]))[-1])
    exact = spacy_depkit.load(config={"components.depkit_graph_parser.product_bits": 32})
    assert found == [(*arc[:3], pytest.approx(arc[3], abs=0.02)) for arc in arcs(exact(TEXT))]


def test_packed_weights_follow_every_update():
    layer, X = Dense(20, 32).initialize(), normal(3, 32)

    def check():
        expected = X @ layer.get_param("W") + layer.get_param("b")
        np.testing.assert_allclose(layer.predict(X), expected, atol=0.05)

    check()
    layer.begin_update(X)[1](normal(3, 20))
    check()
    layer.finish_update(SGD(1.0, grad_clip=0.0))
    check()
    with layer.use_params({(layer.id, "W"): normal(32, 20)}):
        check()
    check()
    layer.from_bytes(Dense(20, 32).initialize().to_bytes())
    check()


@pytest.mark.parametrize(("n_rows", "depth", "width"), [(1, 16, 5), (50, 272, 40), (100, 600, 16)])
def test_a_deep_product_is_not_upset_by_outlying_inputs(n_rows, depth, width):
    X, W, b = (np.random.normal(size=s).astype("f") for s in ((164, depth), (depth, width), width))
    X[:, 3], W[3] = X[:, 3] * 50 + 500, W[3] / 50
    weights = DeepWeights(W, b, bits=8, sample=X[100:])
    Y = weights(X[:n_rows])
    assert np.std(Y - (X[:n_rows] @ W + b)) < 0.06 * np.sqrt(depth)
    assert (weights(X[n_rows - 1 : n_rows]) == Y[-1]).all()
