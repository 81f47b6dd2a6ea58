"""Numbers for pairs of arcs: an arc with its sibling's, and an arc with the one above it."""

from typing import NamedTuple

import numpy as np

from ...trees.eisner import best_projective_tree
from ...util.arrays import UNKNOWN, Floats, Ints


class Pairs(NamedTuple):
    """Word `d` may hang only from `candidates[d]`, which are k different words.

    `siblings[d, j, s]` is for `d` under its j-th candidate, next to that head's dependent `s` on
    the side towards the head. Where there is no such dependent, `s` is the head.
    `grandparents[d, j, i]` is for the same arc when the head hangs from its own i-th candidate.
    The root's arc is in no pair as the lower one.
    """

    candidates: Ints
    siblings: Floats
    grandparents: Floats | None

    def scores(self) -> list[Floats]:
        return [self.siblings] + ([] if self.grandparents is None else [self.grandparents])

    def like(self, siblings: Floats, grandparents: Floats) -> "Pairs":
        """Other numbers for the same pairs."""
        shaped = (
            None if self.grandparents is None else grandparents.reshape(self.grandparents.shape)
        )
        return Pairs(self.candidates, siblings.reshape(self.siblings.shape), shaped)

    def minus(self, other: "Pairs") -> "Pairs":
        differences = [a - b for a, b in zip(self.scores(), other.scores(), strict=True)]
        return self.like(differences[0], differences[-1])

    def slots(self) -> Ints:
        """For a word and a head, which of the word's candidates that is, or UNKNOWN."""
        n, k = self.candidates.shape
        slots = np.full((n, n), UNKNOWN, dtype=np.intp)
        slots[np.arange(n)[:, None], self.candidates] = np.arange(k)
        return slots

    def total(self, heads: Ints) -> float:
        """The sum over a tree's pairs."""
        words = np.arange(len(heads))
        slots = self.slots()[words, heads]
        found = self.siblings[words, slots, inner_siblings(heads)].astype(np.float64)
        if self.grandparents is not None:
            found += self.grandparents[words, slots, slots[heads]]
        return float(found[heads != words].sum())

    def check(self, n: int) -> None:
        k = self.candidates.shape[-1]
        found = [array.shape for array in (self.candidates, *self.scores())]
        if found != [(n, k), (n, k, n), (n, k, k)][: len(found)] or not k:
            raise ValueError(f"Pairs of the shapes {found} do not fit {n} words.")
        if self.candidates.min() < 0 or self.candidates.max() >= n:
            raise ValueError("A candidate head lies outside the sentence.")
        if not all(scores.max() < np.inf for scores in self.scores()):
            raise ValueError("Pair scores must not contain NaN or +inf.")


def inner_siblings(heads: Ints) -> Ints:
    """For each word, its head's next dependent in the direction of the head, or else the head."""
    head_list = heads.tolist()
    found = list(head_list)
    for step in (1, -1):
        latest: dict[int, int] = {}
        for word in range(len(heads))[::step]:
            head = head_list[word]
            if (word - head) * step > 0:
                found[word], latest[head] = latest.get(head, head), word
    return np.array(found)


def prune(scores: Floats, k: int, keep: Ints | None = None) -> Ints:
    """Each word's `k` best heads. Among them are its head in the best projective tree, so that
    there is a tree, and its head in the tree `keep`."""
    words, merit = np.arange(len(scores)), scores.astype(np.float64)
    if k >= len(scores):
        return np.tile(words, (len(scores), 1))
    merit[words, best_projective_tree(scores)] = np.inf
    if keep is not None:
        merit[words, keep] = np.inf
    return np.sort(np.argsort(-merit, axis=1, kind="stable")[:, :k], axis=1)
