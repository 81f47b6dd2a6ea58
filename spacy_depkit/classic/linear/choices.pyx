"""Scores choices among classes from hashed features, and learns from them one at a time.

The weight of feature `f` for class `c` is `weights[f + c]`. Negative features are absent. In
learning, `allowed` and `best` mark each choice's possible classes and its right ones.
"""

from libc.math cimport exp, log, sqrt, sqrtf

import numpy as np

cdef extern from *:
    """
    #if defined(__GNUC__)
    #define prefetch(address) __builtin_prefetch(address)
    #else
    #define prefetch(address)
    #endif
    """
    void prefetch(const void *address) noexcept nogil

# Leaving out the classes that are already nearly right keeps the weights sparse.
cdef double SMALLEST_GRADIENT = 0.005


def score_choices(const float[::1] weights, features, int n_classes):
    """Return a row of scores for each row of features."""
    cdef const int[:, ::1] rows = checked(features, n_classes, weights.shape[0])
    scores = np.empty((rows.shape[0], n_classes), dtype=np.float32)
    cdef float[:, ::1] out = scores
    cdef Py_ssize_t i
    with nogil:
        for i in range(rows.shape[0]):
            add_scores(&weights[0], &rows[i, 0], rows.shape[1], &out[i, 0], n_classes)
    return scores


cdef checked(features, Py_ssize_t n_classes, Py_ssize_t n_weights):
    if n_classes < 1 or features.max(initial=0) + n_classes > n_weights:
        raise ValueError("A feature lies outside the table of weights.")
    return features


cdef void add_scores(
    const float *weights, const int *features, Py_ssize_t n_features, float *scores, Py_ssize_t n
) noexcept nogil:
    cdef Py_ssize_t i, c
    cdef const float *row
    cdef float total = 0
    if n == 1:
        for i in range(n_features):
            total += weights[features[i]] if features[i] >= 0 else 0
        scores[0] = total
        return
    # Nearly every row is a cache miss, so ask for them all before waiting for any.
    for i in range(n_features):
        for c in range(0, n if features[i] >= 0 else 0, 16):
            prefetch(weights + features[i] + c)
    for c in range(n):
        scores[c] = 0
    for i in range(n_features):
        if features[i] >= 0:
            row = weights + features[i]
            for c in range(n):
                scores[c] += row[c]


cdef class Rule:
    """An online learner of `weights`, which keeps one more number for each of them in `notes`."""

    cdef float[::1] weights, notes, scores
    cdef const int *features
    cdef const unsigned char *allowed
    cdef const unsigned char *best
    cdef Py_ssize_t n_features, n_classes
    # The right and the wrong class that score highest.
    cdef Py_ssize_t right, wrong
    cdef double rate

    def __init__(self, weights, notes, double rate):
        if weights.shape != notes.shape:
            raise ValueError("There must be one note for each weight.")
        self.weights, self.notes, self.rate = weights, notes, rate

    def learn(self, features, allowed, best):
        """Return the summed loss, each choice's as it stood before learning from it."""
        if not allowed.shape == best.shape == (len(features), allowed.shape[1]):
            raise ValueError("The features and the marks of the classes differ in shape.")
        cdef const int[:, ::1] rows = checked(features, allowed.shape[1], self.weights.shape[0])
        cdef const unsigned char[:, ::1] may = np.ascontiguousarray(allowed).view(np.uint8)
        cdef const unsigned char[:, ::1] should = (best & allowed).view(np.uint8)
        cdef double loss = 0
        cdef Py_ssize_t i
        self.scores, self.n_features = np.empty(may.shape[1], dtype=np.float32), rows.shape[1]
        with nogil:
            for i in range(rows.shape[0]):
                self.features, self.allowed, self.best = &rows[i, 0], &may[i, 0], &should[i, 0]
                if self.find_rivals():
                    loss += self.update()
        return loss

    cdef bint find_rivals(self) noexcept nogil:
        cdef Py_ssize_t c
        cdef Py_ssize_t *leader
        self.n_classes, self.right, self.wrong = self.scores.shape[0], -1, -1
        while self.n_classes > 1 and not self.allowed[self.n_classes - 1]:
            self.n_classes -= 1
        add_scores(&self.weights[0], self.features, self.n_features, &self.scores[0], self.n_classes)
        for c in range(self.n_classes):
            leader = &self.right if self.best[c] else &self.wrong
            if self.allowed[c] and (leader[0] < 0 or self.scores[c] > self.scores[leader[0]]):
                leader[0] = c
        return self.right >= 0 and self.wrong >= 0

    cdef double update(self) noexcept nogil:
        return 0


cdef class MaxEntRule(Rule):
    """AdaGrad on the log probability of the right classes. Notes are summed squared gradients."""

    cdef double update(self) noexcept nogil:
        cdef double top = max(self.scores[self.right], self.scores[self.wrong])
        cdef double everything = 0, right = 1e-30, gradient
        cdef Py_ssize_t c, i, at
        for c in range(self.n_classes):
            self.scores[c] = exp(max(self.scores[c] - top, -60)) if self.allowed[c] else 0
            everything += self.scores[c]
            right += self.scores[c] * self.best[c]
        for c in range(self.n_classes):
            gradient = self.scores[c] * (1 / everything - self.best[c] / right)
            for i in range(self.n_features if abs(gradient) > SMALLEST_GRADIENT else 0):
                if self.features[i] >= 0:
                    at = self.features[i] + c
                    self.notes[at] += gradient * gradient
                    self.weights[at] -= self.rate * gradient / sqrtf(self.notes[at])
        return log(everything / right)


cdef class PerceptronRule(Rule):
    """Notes are the summed changes, each times the `clock` at which it was made, for averaging."""

    cdef public double clock

    cdef double update(self) noexcept nogil:
        cdef Py_ssize_t i, at
        if self.scores[self.right] > self.scores[self.wrong]:
            return 0
        for i in range(self.n_features):
            if (at := self.features[i]) >= 0:
                self.weights[at + self.right] += self.rate
                self.weights[at + self.wrong] -= self.rate
                self.notes[at + self.right] += self.rate * self.clock
                self.notes[at + self.wrong] -= self.rate * self.clock
        return 1


cdef class ConfidenceRule(Rule):
    """Notes are variances. The Gaussian over the weights changes as little as will make the margin
    `rate` times its own variance (Dredze, Crammer and Pereira's variance form, diagonal)."""

    cdef double update(self) noexcept nogil:
        cdef double margin = self.scores[self.right] - self.scores[self.wrong], phi = self.rate
        cdef double variance = 0, b = 1 + 2 * phi * margin, step
        cdef Py_ssize_t i, at
        cdef int sign
        for i in range(self.n_features):
            if (at := self.features[i]) >= 0:
                variance += self.notes[at + self.right] + self.notes[at + self.wrong]
        if variance == 0 or margin >= phi * variance:
            return 0
        step = (sqrt(b * b - 8 * phi * (margin - phi * variance)) - b) / (4 * phi * variance)
        for i in range(self.n_features):
            for sign in range(-1, 2 if self.features[i] >= 0 else -1, 2):
                at = self.features[i] + (self.right if sign > 0 else self.wrong)
                self.weights[at] += sign * step * self.notes[at]
                self.notes[at] /= 1 + 2 * step * phi * self.notes[at]
        return margin <= 0
