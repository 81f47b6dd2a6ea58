"""From Docs to what a parser's scorers read, with the tags and sentence starts found on the way."""

from collections.abc import Callable
from typing import Protocol

import numpy as np
from spacy.tokens import Doc

from ...arrays import Floats, Ints
from ...trees.parse import Parse
from ..gold import Gold
from ..tagging import Tags

# Learns heads and labels from the words' rows, and returns the loss and the rows' gradient.
TreeLearner = Callable[[np.ndarray], tuple[float, Floats]]


class Encoder(Protocol):
    """`sent_starts` are the known sentence boundaries, and `base_parse` the parse to stack on."""

    def initialize(self, sample: list[Doc]) -> None:
        """Size the tagger, and set the model's first weights."""

    def encode(
        self, docs: list[Doc], sent_starts: Ints, base_parse: Parse | None
    ) -> tuple[np.ndarray, Tags]:
        """A row for each word, and its tags."""

    def learn(
        self,
        docs: list[Doc],
        sent_starts: Ints,
        base_parse: Parse | None,
        gold: Gold,
        trees: TreeLearner,
    ) -> float:
        """Learn tags and, through `trees`, all the rest. Return the loss."""
