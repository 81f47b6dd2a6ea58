"""From Docs to the rows that a parser's scorers read, with tags found on the way."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ..models.encoders import embed
from ..models.encoders.windows import BATCH_WORDS
from ..models.factors import size_output, with_classes
from ..segmentation.words import known_starts
from ..util.arrays import Floats
from ..util.words import word_forms
from .gold import Gold
from .inventory import Inventory
from .network import listeners_in
from .tagging import Tags, TagSet

# Learns heads and labels from the words' rows, and returns the loss and the rows' gradient.
TreeLearner = Callable[[np.ndarray], tuple[float, Floats]]


@dataclass(frozen=True)
class WordVectors:
    """For each word, the encoder's row and, in joint decoding, another parser's likely heads."""

    vectors: np.ndarray
    joint_heads: Floats | None = None

    def __len__(self) -> int:
        return len(self.vectors)

    def __getitem__(self, rows: slice) -> "WordVectors":
        return WordVectors(
            self.vectors[rows], None if self.joint_heads is None else self.joint_heads[rows]
        )


class EncoderOutput(NamedTuple):
    """For each word: the row that the scorers read, its tags, and any further evidence."""

    words: WordVectors
    tags: Tags
    evidence: dict[str, Floats]


class Encoder(Protocol):
    """Known sentence boundaries are preset on the Docs."""

    @property
    def tag_set(self) -> TagSet:
        """The classes of its tags, without those that it does not predict."""

    @property
    def models(self) -> list[Model]:
        """The parser's model, and any others that learn beside it."""

    @property
    def needs_whole_docs(self) -> bool:
        """Whether a long Doc may not be cut into sections to save memory."""

    def initialize(self, sample: list[Doc], inventories: Sequence[Inventory]) -> None:
        """Size the tagger for all who share the model, and set the model's first weights."""

    def encode(self, docs: list[Doc]) -> EncoderOutput: ...

    def learn(self, docs: list[Doc], gold: Gold, trees: TreeLearner) -> float:
        """Learn tags and, through `trees`, all the rest. Return the loss."""


@dataclass(frozen=True)
class NeuralEncoder:
    """A tok2vec, and one layer that tags its vectors."""

    model: Model
    inventory: Inventory
    tag_weight: float

    @cached_property
    def tag_set(self) -> TagSet:
        return self.inventory.make_tag_set()

    @cached_property
    def tagger(self) -> Model:
        layer = self.model.get_ref("tagger")
        return with_classes(layer, layer, self.inventory.tag_factors)

    @property
    def models(self) -> list[Model]:
        return [self.model]

    @property
    def needs_whole_docs(self) -> bool:
        # Listeners can be replaced, but not added.
        return self._had_listeners and bool(listeners_in(self.model))

    @cached_property
    def _had_listeners(self) -> bool:
        return bool(listeners_in(self.model))

    @cached_property
    def _embeddings(self) -> Model | None:
        layers = self.model.get_ref("tok2vec").walk()
        return next((node for node in layers if node.name == embed.NAME), None)

    def initialize(self, sample: list[Doc], inventories: Sequence[Inventory]) -> None:
        size_output(self.model.get_ref("tagger"), [own.tag_factors() for own in inventories])
        self.model.initialize(X=sample)

    def encode(self, docs: list[Doc]) -> EncoderOutput:
        vectors, tagger = self.model.predict(docs), self.tagger
        forms = word_forms(docs)
        batches = (slice(start, start + BATCH_WORDS) for start in range(0, len(forms), BATCH_WORDS))
        tags = Tags.concatenate(
            [self.tag_set.decode(tagger.predict(vectors[rows]), forms[rows]) for rows in batches]
        )
        evidence = {
            "pos": self.tag_set.ids[tags.classes, 0].astype(np.float32),
            "tag_probability": tags.certainty,
        }
        if layer := self._embeddings:
            evidence["is_unknown"] = embed.unknown_words(layer, docs)
        return EncoderOutput(WordVectors(vectors), tags, evidence)

    def learn(self, docs: list[Doc], gold: Gold, trees: TreeLearner) -> float:
        vectors, backprop = self.model.begin_update(docs)
        scores, backprop_tags = self.tagger.begin_update(vectors)
        tag_loss, d_tags = self.tag_set.get_loss(scores, gold, known_starts(docs), self.tag_weight)
        tree_loss, d_vectors = trees(vectors)
        backprop(d_vectors + backprop_tags(d_tags))
        return tag_loss + tree_loss
