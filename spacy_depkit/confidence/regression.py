"""Logistic regression that is fitted by scikit-learn but saved and applied without it."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from .sums import weighted_sums

# The parser's probabilities are 32-bit floats, which cannot come much closer to one.
EPSILON = 1e-6
HASH_BITS = 16
SALT = np.uint64(0x9E3779B97F4A7C15)
# Categories enter the fit with this value, which penalises their weights more than the numbers'.
CATEGORY_VALUE = 0.17


class Features(NamedTuple):
    """Numbers and hash buckets, each shaped (features, words). Bucket 0 stands for no value."""

    numbers: Floats
    buckets: Ints

    @classmethod
    def from_columns(cls, columns: Iterable[np.ndarray], n_words: int) -> "Features":
        """A column may be several, as the rows of a matrix."""
        numbers = [np.zeros((0, n_words))]
        categories = [np.zeros((0, n_words), dtype=np.uint64)]
        for column in columns:
            (numbers if column.dtype.kind == "f" else categories).append(
                column.reshape(-1, n_words)
            )
        buckets = np.concatenate(categories)
        # An odd multiplier of its own keeps each feature's values apart from the others'.
        buckets *= np.arange(1, 2 * len(buckets), 2, dtype=np.uint64)[:, None] * SALT
        buckets >>= np.uint64(64 - HASH_BITS)
        return cls(np.concatenate(numbers), buckets.view(np.int64).astype(np.intp, copy=False))

    def select(self, words: Bools) -> "Features":
        return Features(self.numbers.compress(words, axis=1), self.buckets.compress(words, axis=1))


class Regression(NamedTuple):
    bias: float
    number_weights: Floats
    bucket_weights: Floats

    @classmethod
    def fit(cls, features: Features, outcomes: Bools, wrong_weight: float = 1.0) -> "Regression":
        from scipy import sparse
        from sklearn.linear_model import LogisticRegression

        # One average arc of each outcome keeps the fit finite when all real ones are right.
        n_words, outcomes = len(outcomes), np.append(outcomes, [True, False])
        mean = features.numbers.sum(axis=1) / max(n_words, 1)
        numbers = np.vstack([features.numbers.T - mean, np.zeros((2, len(mean)))])
        # Uncorrelated inputs cut the solver's steps tenfold. The floor keeps the penalty on
        # directions in which the data hardly varies.
        variances, axes = np.linalg.eigh(numbers.T @ numbers / len(numbers))
        whitening = axes / np.sqrt(np.maximum(variances, 0) + 1) if len(mean) else axes
        kinds, words = np.nonzero(features.buckets)
        used, columns = np.unique(features.buckets[kinds, words], return_inverse=True)
        categories = sparse.csr_matrix(
            (np.full(len(words), CATEGORY_VALUE), (words, columns)), (len(outcomes), len(used))
        )
        model = LogisticRegression(solver="newton-cg", class_weight={True: 1, False: wrong_weight})
        model.fit(sparse.hstack([numbers @ whitening, categories], format="csr"), outcomes)
        weights = whitening @ model.coef_[0, : len(mean)]
        bucket_weights = np.zeros(2**HASH_BITS if len(features.buckets) else 0, dtype=np.float32)
        bucket_weights[used] = model.coef_[0, len(mean) :] * CATEGORY_VALUE
        return cls(float(model.intercept_[0] - weights @ mean), weights, bucket_weights)

    def predict(self, features: Features) -> Floats:
        log_odds = weighted_sums(
            self.number_weights, features.numbers, self.bucket_weights, features.buckets, self.bias
        )
        return (1 + np.tanh(log_odds / 2)) / 2


def both_logs(probability: Floats, floor: float = EPSILON) -> list[Floats]:
    """log p and log (1 - p). A regression on these two is beta calibration."""
    clipped = np.minimum(np.maximum(probability, 0, dtype=np.float64), 1)
    return [np.log(clipped + floor), np.log(1 - clipped + floor)]
