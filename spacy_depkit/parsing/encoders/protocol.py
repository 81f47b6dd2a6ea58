"""What the rest of a parser asks of its encoder."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ...arrays import Floats
from ...trees.parse import Parse
from ..gold import Gold
from ..tagging import Tags, TagSet

# Learns heads and labels from the words' rows, and returns the loss and the rows' gradient.
TreeLearner = Callable[[np.ndarray], tuple[float, Floats]]


class Encoded(NamedTuple):
    """For each word: the row that the scorers read, its tags, and any further evidence."""

    rows: np.ndarray
    tags: Tags
    evidence: dict[str, Floats]


class Encoder(Protocol):
    """Known sentence boundaries are preset on the Docs. `base_parse` is the parse to stack on."""

    @property
    def tag_set(self) -> TagSet:
        """The classes of its tags, without those that it does not predict."""

    @property
    def models(self) -> list[Model]:
        """The parser's model, and any others that learn beside it."""

    @property
    def needs_whole_docs(self) -> bool:
        """Whether a long Doc may not be cut into sections to save memory."""

    def initialize(self, sample: list[Doc]) -> None:
        """Size the tagger, and set the model's first weights."""

    def encode(self, docs: list[Doc], base_parse: Parse | None) -> Encoded: ...

    def learn(
        self, docs: list[Doc], base_parse: Parse | None, gold: Gold, trees: TreeLearner
    ) -> float:
        """Learn tags and, through `trees`, all the rest. Return the loss."""
