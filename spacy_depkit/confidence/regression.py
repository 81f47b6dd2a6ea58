"""Logistic regression that is fitted by scikit-learn but saved and applied without it."""

from typing import NamedTuple

import numpy as np

from ..util.arrays import Bools, Floats, Ints
from .sums import logistic_sums

# The parser's probabilities are 32-bit floats, which cannot come much closer to one.
EPSILON = 1e-6
HASH_BITS = 16
# Categories enter the fit with this value, which penalises their weights more than the numbers'.
CATEGORY_VALUE = 0.17


class Features(NamedTuple):
    """Numbers and hash buckets, each with a row for each word. Bucket 0 stands for no value."""

    numbers: Floats
    buckets: Ints

    def select(self, words: Bools) -> "Features":
        return Features(self.numbers[words], self.buckets[words])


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
        mean = features.numbers.sum(axis=0) / max(n_words, 1)
        numbers = np.vstack([features.numbers - mean, np.zeros((2, len(mean)))])
        # Uncorrelated inputs cut the solver's steps tenfold. The floor keeps the penalty on
        # directions in which the data hardly varies.
        variances, axes = np.linalg.eigh(numbers.T @ numbers / len(numbers))
        whitening = axes / np.sqrt(np.maximum(variances, 0) + 1) if len(mean) else axes
        words, kinds = np.nonzero(features.buckets)
        used, columns = np.unique(features.buckets[words, kinds], return_inverse=True)
        categories = sparse.csr_matrix(
            (np.full(len(words), CATEGORY_VALUE), (words, columns)), (len(outcomes), len(used))
        )
        model = LogisticRegression(solver="newton-cg", class_weight={True: 1, False: wrong_weight})
        model.fit(sparse.hstack([numbers @ whitening, categories], format="csr"), outcomes)
        weights = whitening @ model.coef_[0, : len(mean)]
        bucket_weights = np.zeros(
            2**HASH_BITS if features.buckets.shape[1] else 0, dtype=np.float32
        )
        bucket_weights[used] = model.coef_[0, len(mean) :] * CATEGORY_VALUE
        return cls(float(model.intercept_[0] - weights @ mean), weights, bucket_weights)

    def predict(self, features: Features) -> Floats:
        return logistic_sums(features.numbers, features.buckets, *self)
