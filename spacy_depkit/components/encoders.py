"""From Docs to what a parser's scorers read, with the tags and sentence starts found on the way."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ..arrays import Floats, Ints
from ..models.embed import unknown_words
from ..models.windows import BATCH_WORDS
from ..trees.parse import Parse
from .gold import Gold
from .tagging import Tags, TagSet

# Learns heads and labels from the words' rows, and returns the loss and the rows' gradient.
TreeLearner = Callable[[np.ndarray], tuple[float, Floats]]


class Encoder(Protocol):
    """`marks` are the words' known sentence boundaries, and `guide` the parse to stack on."""

    def initialize(self, sample: list[Doc]) -> None:
        """Size the tagger, and set the model's first weights."""

    def encode(self, docs: list[Doc], marks: Ints, guide: Parse | None) -> tuple[np.ndarray, Tags]:
        """A row for each word, and its tags."""

    def learn(
        self, docs: list[Doc], marks: Ints, guide: Parse | None, gold: Gold, trees: TreeLearner
    ) -> float:
        """Learn tags and, through `trees`, all the rest. Return the loss."""


@dataclass(frozen=True)
class NeuralEncoder:
    """A word's row is its vector, which the tagger only reads."""

    model: Model
    tag_set: TagSet

    def initialize(self, sample: list[Doc]) -> None:
        self.model.get_ref("tagger").set_dim("nO", self.tag_set.n_outputs, force=True)
        self.model.initialize(X=sample)

    def encode(self, docs: list[Doc], marks: Ints, guide: Parse | None) -> tuple[Floats, Tags]:
        vectors, tagger = self.model.predict(docs), self.model.get_ref("tagger")
        parts = [
            self.tag_set.decode(tagger.predict(vectors[start : start + BATCH_WORDS]))
            for start in range(0, len(vectors), BATCH_WORDS)
        ]
        starts, classes, pos, certainty = map(np.concatenate, zip(*parts, strict=True))
        evidence = {"pos": pos, "tag_probability": certainty}
        if (is_unknown := unknown_words(self.model, docs)) is not None:
            evidence["is_unknown"] = is_unknown
        return vectors, Tags(starts, classes, evidence)

    def learn(
        self, docs: list[Doc], marks: Ints, guide: Parse | None, gold: Gold, trees: TreeLearner
    ) -> float:
        vectors, backprop = self.model.begin_update(docs)
        tag_scores, backprop_tags = self.model.get_ref("tagger").begin_update(vectors)
        tag_loss, d_tags = self.tag_set.get_loss(tag_scores, gold, marks)
        tree_loss, d_vectors = trees(vectors)
        backprop(d_vectors + backprop_tags(d_tags))
        return tag_loss + tree_loss
