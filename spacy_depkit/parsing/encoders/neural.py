"""The neural parsers' encoder: a tok2vec, and one layer that tags its vectors."""

from dataclasses import dataclass

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ...models.encoders import embed
from ...models.encoders.windows import BATCH_WORDS
from ...models.words import known_starts, listeners_in, word_forms
from ...trees.parse import Parse
from ..gold import Gold
from ..tagging import Tags, TagSet
from .protocol import Encoded, TreeLearner


@dataclass(frozen=True)
class NeuralEncoder:
    """A word's row is its vector, which the tagger only reads."""

    model: Model
    tag_set: TagSet
    tag_weight: float

    @property
    def models(self) -> list[Model]:
        return [self.model]

    @property
    def needs_whole_docs(self) -> bool:
        return bool(listeners_in(self.model))

    def initialize(self, sample: list[Doc]) -> None:
        self.model.get_ref("tagger").set_dim("nO", self.tag_set.n_outputs, force=True)
        self.model.initialize(X=sample)

    def encode(self, docs: list[Doc], base_parse: Parse | None) -> Encoded:
        vectors, tagger = self.model.predict(docs), self.model.get_ref("tagger")
        forms = word_forms(docs)
        batches = (slice(start, start + BATCH_WORDS) for start in range(0, len(forms), BATCH_WORDS))
        tags = Tags.concatenate(
            [self.tag_set.decode(tagger.predict(vectors[rows]), forms[rows]) for rows in batches]
        )
        evidence = {
            "pos": self.tag_set.ids[tags.classes, 0].astype(np.float32),
            "tag_probability": tags.certainty,
        }
        layers = self.model.get_ref("tok2vec").walk()
        if layer := next((node for node in layers if node.name == embed.NAME), None):
            evidence["is_unknown"] = embed.unknown_words(layer, docs)
        return Encoded(vectors, tags, evidence)

    def learn(
        self, docs: list[Doc], base_parse: Parse | None, gold: Gold, trees: TreeLearner
    ) -> float:
        vectors, backprop = self.model.begin_update(docs)
        scores, backprop_tags = self.model.get_ref("tagger").begin_update(vectors)
        tag_loss, d_tags = self.tag_set.get_loss(scores, gold, known_starts(docs), self.tag_weight)
        tree_loss, d_vectors = trees(vectors)
        backprop(d_vectors + backprop_tags(d_tags))
        return tag_loss + tree_loss
