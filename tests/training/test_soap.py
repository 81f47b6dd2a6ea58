"""The SOAP optimizer, against Adam."""

import numpy as np
import pytest
from scipy.linalg import block_diag
from thinc.api import Adam

from spacy_depkit.training import soap


def fit(optimizer, shape, steps):
    """The weights and the loss of a regression whose inputs and outputs are correlated."""
    rng = np.random.default_rng(0)
    n_inputs, n_outputs = shape[-2:]
    inputs = rng.normal(size=(200, n_inputs)) @ rng.normal(size=(n_inputs, n_inputs))
    mixing = rng.normal(size=(n_outputs, n_outputs))
    right, weights = rng.normal(size=shape), np.zeros(shape, dtype=np.float32)
    for _ in range(steps):
        errors = inputs @ (weights - right) @ mixing
        gradient = (inputs.T @ errors @ mixing.T).astype(np.float32)
        weights, _ = optimizer((0, "W"), weights, gradient)
    return weights, np.square(errors).mean()


@pytest.mark.parametrize("shape", [(12, 8), (2, 12, 8)])
def test_it_gets_further_than_adam_where_inputs_are_correlated(shape):
    _, loss = fit(soap.create_soap(0.05), shape, 200)
    assert loss < fit(Adam(0.05, beta2=0.99), shape, 200)[1] / 3


@pytest.mark.parametrize(
    ("shape", "steps"), [((6, 2 * soap.MAX_BLOCK + 2), 5), ((soap.MAX_INPUTS + 1, 2), 30)]
)
def test_it_is_adam_before_the_first_basis_and_for_embeddings(shape, steps):
    ours, _ = fit(soap.create_soap(0.05, L2=0.1), shape, steps)
    adams, _ = fit(Adam(0.05, beta2=0.99, L2=0.1), shape, steps)
    np.testing.assert_allclose(ours, adams, atol=1e-4)


def test_rotating_by_blocks_is_a_product_with_their_diagonal_matrix():
    rng = np.random.default_rng(0)
    matrix, inputs, outputs = (rng.normal(size=size) for size in [(4, 6), (4, 4), (2, 3, 3)])
    expected = inputs.T @ matrix @ block_diag(*outputs)
    np.testing.assert_allclose(soap.rotate(matrix, inputs, outputs), expected)
