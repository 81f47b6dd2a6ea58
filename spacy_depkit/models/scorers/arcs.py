"""Biaffine scores for every arc of every sentence."""

from collections.abc import Callable

import numpy as np
from thinc.api import Model

from ...util.arrays import Floats, Ints, run_positions, run_slices
from ..dense import Dense
from ..dropout import ByteDropout
from ..kernels.arc_products import arc_products

# Where each band of signed distance from dependent to head begins. Zero is the root's arc.
BAND_EDGES = np.array([-20, -10, -6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 7, 11, 21])
N_BANDS = len(BAND_EDGES) + 1
FARTHEST = BAND_EDGES[-1]
BAND_OF_DISTANCE = np.digitize(np.arange(-FARTHEST, FARTHEST + 1), BAND_EDGES)


def distance_bands(distances: Ints) -> Ints:
    return BAND_OF_DISTANCE.take(distances + FARTHEST, mode="clip")


def ArcScorer(width: int) -> Model[tuple[Floats, Ints], Floats]:
    """Map (word vectors, sentence lengths) to each sentence's score matrix, flat and end to end.

    A word has one hidden vector as a dependent and one as a head. From the first it makes a query,
    which is multiplied with each head's vector, and a score for each distance the head may be at.
    """
    return Model(
        "arc_scorer",
        forward,
        init=init,
        layers=[Dense(2 * width), ByteDropout(), Dense(width + N_BANDS, width, gain=0)],
        dims={"width": width},
    )


def forward(
    model: Model, sentences: tuple[Floats, Ints], is_train: bool
) -> tuple[Floats, Callable]:
    X, lengths = sentences
    to_hidden, dropout, to_query = model.layers
    width = model.get_dim("width")
    linear, backprop_hidden = to_hidden(X, is_train)
    hidden, backprop_dropout = dropout(np.maximum(linear, 0, out=linear), is_train)
    asked, backprop_query = to_query(hidden[:, :width], is_train)
    queries, heads = asked[:, :width], hidden[:, width:]
    scores = arc_products(asked, heads, lengths, BAND_OF_DISTANCE)

    def backprop(d_scores: Floats) -> Floats:
        bands = band_indices(lengths)
        d_asked, d_hidden = np.empty_like(asked), np.empty_like(hidden)
        d_asked[:, width:] = np.bincount(bands, d_scores, len(X) * N_BANDS).reshape(-1, N_BANDS)
        for words, matrix in zip(run_slices(lengths), as_matrices(d_scores, lengths), strict=True):
            d_asked[words, :width] = matrix @ heads[words]
            d_hidden[words, width:] = matrix.T @ queries[words]
        d_hidden[:, :width] = backprop_query(d_asked)
        return backprop_hidden(backprop_dropout(d_hidden) * (linear > 0))

    return scores, backprop


def as_matrices(scores: Floats, lengths: Ints) -> list[Floats]:
    """Views of the flat scores, one square matrix per sentence."""
    pairs = run_slices(lengths**2)
    return [scores[rows].reshape(n, n) for rows, n in zip(pairs, lengths.tolist(), strict=True)]


def band_indices(lengths: Ints) -> Ints:
    """For each arc, where its score lies in a flattened (words, bands) array."""
    n_heads = np.repeat(lengths, lengths)
    distances = run_positions(n_heads) - np.repeat(run_positions(lengths), n_heads)
    return np.repeat(np.arange(len(n_heads)) * N_BANDS, n_heads) + distance_bands(distances)


def init(model: Model, X: Floats | None = None, Y: Floats | None = None) -> None:
    to_hidden, _, to_query = model.layers
    to_hidden.initialize(X=X)
    to_query.initialize()
