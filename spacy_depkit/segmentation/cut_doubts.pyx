"""How often a rule tokenizer errs, by the shapes of a token and of those that it touches."""

from libc.stdint cimport uint64_t

from collections import Counter

import numpy as np
import regex

from ..lang.punctuation import SCRIPT_MARKS
from ..util.caches import StringCache
from ..util.columns import read_columns

# The weight, in tokens, of what is known of a kind of token before any is counted.
PRIOR = 2.0
# How often a token is wrong whose shape the treebank has never had.
UNSEEN = 0.3
# Calibration makes up for lower rates, so that ordinary words are as sure with any tokenizer.
MIN_RATE = 0.02
# A word goes on over vowel signs, accents and joiners, of which Indic scripts have one in each.
LETTER = r"\p{L}\p{Nl}\p{No}"
RUN = regex.compile(rf"(?s)([{LETTER}][{LETTER}\p{{M}}\u200c\u200d]*)|(\d+)|(.)\3*")
LONG_WORD, MAX_RUNS = 25, 7


def shape(str text):
    """Runs of letters, digits or one mark, such as `aa-0` for "COVID-19"."""
    cdef str found = ""
    for _, run in zip(range(MAX_RUNS), RUN.finditer(text)):
        size = len(run[0])
        sign = SCRIPT_MARKS.get(run[3], run[3] or "a")
        found += "0" if run[2] else sign * (1 + (size > 1) + (size >= LONG_WORD))
    return found


SHAPES = StringCache(shape)


def contexts(doc):
    """For each token, its shape between those of the tokens that it touches."""
    orths, spaces, blanks = read_columns(doc, "ORTH", "SPACY", "IS_SPACE")
    cdef const uint64_t[:] has_space = spaces, is_space = blanks
    cdef list shapes = SHAPES(orths, doc.vocab.strings), found = []
    cdef Py_ssize_t i, n = len(shapes)
    for i in range(n):
        found.append((
            shapes[i - 1] if i and not (has_space[i - 1] or is_space[i - 1]) else "",
            shapes[i],
            shapes[i + 1] if i + 1 < n and not (has_space[i] or is_space[i + 1]) else "",
        ))
    return found


cdef class CutDoubts:
    """`rates` are by context, and under ("*", shape, "*") for contexts that were not seen."""

    cdef readonly dict rates

    def __cinit__(self, rows=()):
        self.rates = {tuple(row[:3]): row[3] for row in rows}

    def __reduce__(self):
        return CutDoubts, (self.get_state(),)

    def get_state(self):
        return [[*context, rate] for context, rate in self.rates.items()]

    @staticmethod
    def learn(judged):
        """From each token's context and whether it is wrong."""
        counts, errors = Counter(), Counter()
        for context, is_wrong in judged:
            counts[context] += 1
            errors[context] += is_wrong
        # A shape's rare contexts are the guide to those that are still to come.
        rare, rare_errors = Counter(), Counter()
        for context, count in counts.items():
            rare[context[1]] += 1
            rare_errors[context[1]] += errors[context] / count
        backoff = {own: (rare_errors[own] + UNSEEN) / (rare[own] + 1) for own in rare}
        rows = [["*", own, "*", rate] for own, rate in backoff.items()]
        rows += [
            [*context, (errors[context] + PRIOR * backoff[context[1]]) / (count + PRIOR)]
            for context, count in counts.items()
        ]
        return CutDoubts(sorted([*row[:3], round(row[3], 3) * (row[3] >= MIN_RATE)] for row in rows))

    def __call__(self, doc):
        doubts = np.zeros(len(doc), dtype=np.float32)
        cdef float[::1] result = doubts
        cdef tuple context
        cdef Py_ssize_t i
        for i, context in enumerate(contexts(doc)):
            if (rate := self.rates.get(context)) is None:
                rate = self.rates.get(("*", context[1], "*"), UNSEEN)
            result[i] = rate
        return doubts
