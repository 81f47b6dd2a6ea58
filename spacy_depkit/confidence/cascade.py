"""What a cascade's effort means, on held-out data: which sentences go on, and with what result."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from spacy.training import Example

from ..trees.parse import Parse
from ..trees.structure import tree_starts
from ..util.arrays import Bools, Floats, run_lengths, run_starts
from .evidence import StoredParse, judge_batch, other_record
from .thresholds import Judged, PrecisionTable

N_BOUNDS, N_TABLES = 101, 11


def expected_errors(parse: Parse, is_word: Bools) -> Floats:
    """For each token, the expected errors per word of its sentence."""
    if not len(parse):
        return np.zeros(0)
    lengths = run_lengths(tree_starts(parse.heads))
    errors = np.where(is_word, 1 - parse.values["confidence"].astype(float), 0)
    sums, counts = np.add.reduceat([errors, is_word], run_starts(lengths), axis=1)
    return (sums / np.maximum(counts, 1)).repeat(lengths)


def fit_bounds(expected_errors: Floats) -> list[float]:
    """At even steps of effort, the expected errors per word that this share of the words pass."""
    return np.quantile(expected_errors, np.linspace(1, 0, N_BOUNDS)).tolist()


def bound_at(bounds: Sequence[float], effort: float) -> float:
    if effort in (0, 1):
        return -math.inf if effort else math.inf
    return float(np.interp(effort, np.linspace(0, 1, len(bounds)), bounds))


class CascadeArcs(NamedTuple):
    """One parser's arcs, each with the errors per word that the first expected in its sentence."""

    arcs: Judged
    expected_errors: Floats


class EffortTables(NamedTuple):
    """A PrecisionTable's counts at even steps of effort."""

    labels: Sequence[str]
    kept: Floats
    right: Floats

    @classmethod
    def of(cls, first: CascadeArcs, second: CascadeArcs, bounds: Sequence[float]) -> "EffortTables":
        both = Judged(*map(np.concatenate, zip(first.arcs, second.arcs, strict=True)))
        tables = []
        for effort in np.linspace(0, 1, N_TABLES):
            bound = bound_at(bounds, effort)
            stands = np.append(first.expected_errors <= bound, second.expected_errors > bound)
            tables.append(PrecisionTable.of(both._replace(weights=both.weights * stands)))
        labels, kept, right = zip(*tables, strict=True)
        return cls(labels[0], np.array(kept), np.array(right))

    def at(self, effort: float) -> PrecisionTable:
        steps = np.arange(len(self.kept))
        nearness = np.maximum(1 - abs(steps - effort * steps[-1]), 0)
        return PrecisionTable(
            self.labels, *(np.tensordot(nearness, counts, 1) for counts in self[1:])
        )


def cascade_arcs(
    stored: Sequence[StoredParse], examples: Sequence[Example], confidence: Floats
) -> tuple[CascadeArcs, CascadeArcs]:
    """Of a cascade's first parser and its second, whose arcs are `stored` and have `confidence`."""
    revised = str(stored[0].record.origin.revises)
    firsts = [StoredParse.read(item.doc, other_record(item, revised)[0]) for item in stored]
    errors = [expected_errors(first.record.parse, first.is_word) for first in firsts]

    def arcs_of(items: Sequence[StoredParse], confidence: Floats | None = None) -> CascadeArcs:
        parse, outcomes = Parse.concatenate([i.words for i in items]), judge_batch(items, examples)
        own = np.concatenate([e[item.is_word] for e, item in zip(errors, items, strict=True)])
        confidence = parse.values["confidence"] if confidence is None else confidence
        return CascadeArcs(outcomes.judge(parse.labels, confidence), own[outcomes.is_known])

    return arcs_of(firsts), arcs_of(stored, confidence)
