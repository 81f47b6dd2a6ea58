"""The record that carries a parse from the parser to the confidence scorer and the Doc."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..util.arrays import Bools, Floats, Ints, run_starts

ROOT = "ROOT"
# The label of an arc that no model chose, as in spaCy and Universal Dependencies.
UNSPECIFIED = "dep"


class ScoredTree(NamedTuple):
    """One tree of one sentence. Heads count from its start, and the root heads itself."""

    heads: list[int]
    labels: list[str]
    score: float


@dataclass(frozen=True)
class Parse:
    """The trees of one or more sentences. Every field has one value per token.

    `values` holds the numbers by name: always `confidence` and `head_confidence`, and whatever
    else the parser knows that says how far an arc can be trusted.
    """

    heads: Ints
    labels: list[str]
    values: dict[str, Floats]

    def __len__(self) -> int:
        return len(self.heads)

    @classmethod
    def concatenate(cls, parses: Sequence["Parse"]) -> "Parse":
        """The parses end to end, with the values that all of them have."""
        if len(parses) == 1:
            return cls(parses[0].heads, parses[0].labels, dict(parses[0].values))
        shared = [name for name in parses[0].values if all(name in p.values for p in parses)]
        offsets = run_starts(np.array([len(parse) for parse in parses]))
        return cls(
            np.concatenate([p.heads + offset for p, offset in zip(parses, offsets, strict=True)]),
            list(chain.from_iterable(parse.labels for parse in parses)),
            {name: np.concatenate([p.values[name] for p in parses]) for name in shared},
        )

    def section(self, rows: slice) -> "Parse":
        """A stretch of whole sentences."""
        if rows == slice(0, len(self)):
            return self
        values = {name: column[rows] for name, column in self.values.items()}
        return Parse(self.heads[rows] - rows.start, self.labels[rows], values)

    def select(self, kept: Bools) -> "Parse":
        """The tokens marked in `kept`, of which the one before stands in for an unmarked head."""
        return Parse(
            (np.cumsum(kept) - 1).clip(0)[self.heads[kept]],
            [self.labels[i] for i in np.flatnonzero(kept).tolist()],
            {name: column[kept] for name, column in self.values.items()},
        )

    def agreement(self, other: "Parse") -> tuple[Bools, Bools]:
        """Where another parse of the same tokens has the same head, and the same head and label."""
        same_head = self.heads == other.heads
        same_label = np.array(
            [a == b for a, b in zip(self.labels, other.labels, strict=True)], bool
        )
        return same_head, same_head & same_label


def head_shares(trees: Ints, scores: Floats, heads: Ints) -> Floats:
    """The share of the trees' weight, exp(score), that lies with those that have each head."""
    weights = np.exp(scores - scores.max())
    return weights @ (trees == heads) / weights.sum()
