"""From encoded words to labelled trees: the part of a parser that needs no Doc."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from thinc.api import Model

from ..models.encoders.windows import BATCH_WORDS
from ..models.rows import best_classes
from ..trees.lifting import plain_label, restore
from ..trees.parse import ROOT, Parse, ScoredTree
from ..util.arrays import UNKNOWN, Floats, Ints, run_batches, run_offsets, run_slices
from .encoder import WordVectors
from .families import Family

# The root's label is no class, since its head gives it away.
NO_LABELS = {"", "root", ROOT}


class HeadSearch(Protocol):
    """A way of finding heads with a `scorer` layer. Heads count from their sentence's start."""

    family: Family
    # What saved weights must have been trained for.
    learned_for: str
    learner: str

    def check(self, scorer: Model) -> None:
        """Refuse a scorer that does not go with the search's settings."""

    def size_output(self, scorer: Model) -> None:
        """Set any dimension of the scorer that depends on the search."""

    def find_heads(
        self, scorer: Model, words: WordVectors, lengths: Ints
    ) -> tuple[Ints, dict[str, Floats]]:
        """The heads, and `head_probability` with any other evidence about them."""

    def k_best(self, scorer: Model, words: WordVectors, k: int) -> list[tuple[Ints, float]]:
        """One sentence's best trees and their log probabilities."""

    def adapt_gold(self, lengths: Ints, heads: Ints, labels: list[str]) -> tuple[Ints, list[str]]:
        """Change gold trees into ones it can build. These heads count from the batch's start."""

    def learn(
        self, scorer: Model, vectors: Floats, lengths: Ints, heads: Ints
    ) -> tuple[float, Floats]:
        """Learn from heads, some UNKNOWN. Return the loss, and the vectors' gradient."""


@dataclass(frozen=True)
class TreeFinder:
    """Heads here count from the start of the batch. `classes` are the labels other than ROOT."""

    search: HeadSearch
    head_scorer: Model
    label_scorer: Model
    classes: list[str]

    @staticmethod
    def arc_labels(heads: Ints, labels: list[str]) -> set[str]:
        found = {labels[word] for word in np.flatnonzero(heads != np.arange(len(heads))).tolist()}
        return found - NO_LABELS

    def parse(self, words: WordVectors, lengths: Ints) -> Parse:
        parses = []
        for batch, rows in run_batches(lengths, BATCH_WORDS):
            heads, values = self.search.find_heads(self.head_scorer, words[rows], lengths[batch])
            heads = heads + run_offsets(lengths[batch])
            labels, sure = self.label(words.vectors[rows], lengths[batch], heads)
            values["label_probability"] = sure
            values["head_confidence"] = values["head_probability"]
            values["confidence"] = values["head_probability"] * sure
            parses.append(Parse(*restore(heads, labels), values))
        return Parse.concatenate(parses)

    def k_best(self, words: WordVectors, k: int) -> list[ScoredTree]:
        """Trees that differ in their heads, each with its likeliest labels."""
        found, n_words = self.search.k_best(self.head_scorer, words, k), len(words)
        trees: dict[bytes, ScoredTree] = {}
        for batch, _ in run_batches(np.full(len(found), n_words), BATCH_WORDS):
            lengths = np.full(len(found[batch]), n_words)
            stacked = np.concatenate([heads for heads, _ in found[batch]]) + run_offsets(lengths)
            labels, _ = self.label(np.tile(words.vectors, (len(lengths), 1)), lengths, stacked)
            heads, labels = restore(stacked, labels)
            for rows, (_, score) in zip(run_slices(lengths), found[batch], strict=True):
                # Restoring lifted arcs can make two trees the same.
                own = heads[rows] - rows.start
                trees.setdefault(own.tobytes(), ScoredTree(own.tolist(), labels[rows], score))
        return list(trees.values())

    def label(self, vectors: Floats, lengths: Ints, heads: Ints) -> tuple[list[str], Floats]:
        """Each arc's likeliest label, and its probability."""
        is_root, names = heads == np.arange(len(heads)), [*self.classes, ROOT]
        classes, probability = best_classes(self.label_scorer.predict((vectors, lengths, heads)))
        classes[is_root], probability[is_root] = len(self.classes), 1
        return list(map(names.__getitem__, classes.tolist())), probability

    def best_labels(self, vectors: Floats, heads: Ints, k: int) -> list[list[str]]:
        """For each arc of one sentence, up to `k` labels, the likeliest first."""
        scores = self.label_scorer.predict((vectors, np.array([len(heads)]), heads))
        ranked = np.argsort(-scores, axis=1)[:, :k].tolist()
        return [list(dict.fromkeys(plain_label(self.classes[i]) for i in row)) for row in ranked]

    def learn(
        self, vectors: Floats, lengths: Ints, heads: Ints, labels: list[str]
    ) -> tuple[float, Floats]:
        """Learn from heads and labels. Return the loss, and the vectors' gradient."""
        words, is_known = np.arange(len(heads)), heads != UNKNOWN
        within = np.where(is_known, heads - run_offsets(lengths), UNKNOWN)
        head_loss, d_vectors = self.search.learn(self.head_scorer, vectors, lengths, within)

        numbers = {label: class_ for class_, label in enumerate(self.classes)}
        classes = np.array([numbers.get(label, UNKNOWN) for label in labels])
        classes[~is_known | (heads == words)] = UNKNOWN
        arcs = vectors, lengths, np.where(is_known, heads, words)
        label_loss, d_from_labels = self.search.family.learn_labels(
            self.label_scorer, arcs, classes, self.search.learner
        )
        return head_loss + label_loss, d_vectors + d_from_labels
