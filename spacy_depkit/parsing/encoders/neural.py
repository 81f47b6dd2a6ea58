"""The neural parsers' encoder: a tok2vec, and one layer that tags its vectors."""

from dataclasses import dataclass

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ...arrays import Floats, Ints
from ...models.encoders.embed import unknown_words
from ...models.encoders.windows import BATCH_WORDS
from ...trees.parse import Parse
from ..gold import Gold
from ..tagging import Tags, TagSet
from .protocol import TreeLearner


@dataclass(frozen=True)
class NeuralEncoder:
    """A word's row is its vector, which the tagger only reads."""

    model: Model
    tag_set: TagSet

    def initialize(self, sample: list[Doc]) -> None:
        self.model.get_ref("tagger").set_dim("nO", self.tag_set.n_outputs, force=True)
        self.model.initialize(X=sample)

    def encode(
        self, docs: list[Doc], sent_starts: Ints, base_parse: Parse | None
    ) -> tuple[Floats, Tags]:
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
        self,
        docs: list[Doc],
        sent_starts: Ints,
        base_parse: Parse | None,
        gold: Gold,
        trees: TreeLearner,
    ) -> float:
        vectors, backprop = self.model.begin_update(docs)
        tag_scores, backprop_tags = self.model.get_ref("tagger").begin_update(vectors)
        tag_loss, d_tags = self.tag_set.get_loss(tag_scores, gold, sent_starts)
        tree_loss, d_vectors = trees(vectors)
        backprop(d_vectors + backprop_tags(d_tags))
        return tag_loss + tree_loss
