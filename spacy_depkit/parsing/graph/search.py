"""Scores all of a sentence's arcs, and decodes them together."""

from dataclasses import replace
from itertools import islice

import numpy as np
from thinc.api import Model

from ...models.softmax import log_softmax, run_entropy, run_softmax
from ...trees.lifting import lift_all
from ...trees.runners_up import runner_up_values
from ...util.arrays import Floats, Ints, run_starts
from ...util.errors import check_choice
from ..encoder import WordVectors
from ..families import Family
from .decoders import Decoder


class GraphSearch:
    learned_for = "graph"

    def __init__(self, family: Family, decoder: Decoder, learner: str) -> None:
        check_choice("learner for this model:", learner, family.graph_learners)
        self.family, self.decoder, self.learner = family, decoder, learner
        # Whether a word's scores make a distribution on their own, without the rest of the tree.
        self.is_local = learner == "maxent"

    def check(self, scorer: Model) -> None:
        self.decoder.check(scorer, is_local=self.is_local)

    def size_output(self, scorer: Model) -> None:
        pass

    def find_heads(
        self, scorer: Model, words: WordVectors, lengths: Ints
    ) -> tuple[Ints, dict[str, Floats]]:
        heads, scores, marginals = self.decoder.decode(scorer, words.vectors, lengths)
        n_heads = np.repeat(lengths, lengths)
        probabilities = run_softmax(scores, n_heads) if self.is_local else marginals
        chosen = run_starts(n_heads) + heads
        return heads, {
            "head_probability": probabilities[chosen],
            "head_entropy": run_entropy(probabilities, n_heads),
            "marginal": marginals[chosen],
            **runner_up_values(marginals, lengths, heads),
        }

    def k_best(self, scorer: Model, words: WordVectors, k: int) -> list[tuple[Ints, float]]:
        (forest,), _ = self.decoder.forests(scorer, words.vectors, np.array([len(words)]))
        if self.is_local:
            return list(islice(replace(forest, arcs=log_softmax(forest.arcs)).ranked(), k))
        log_total = forest.marginals().log_total
        return [(heads, score - log_total) for heads, score in islice(forest.ranked(), k)]

    def adapt_gold(self, lengths: Ints, heads: Ints, labels: list[str]) -> tuple[Ints, list[str]]:
        can_learn_crossing = self.is_local or not self.decoder.is_projective
        return (heads, labels) if can_learn_crossing else lift_all(lengths, heads, labels)

    def learn(
        self, scorer: Model, vectors: Floats, lengths: Ints, heads: Ints
    ) -> tuple[float, Floats]:
        learner = self.family.graph_learners[self.learner]
        return learner(self.decoder, scorer, vectors, lengths, heads)
