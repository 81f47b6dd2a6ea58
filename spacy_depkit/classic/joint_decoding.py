"""Joint decoding: an earlier parser's probabilities steer a transition parser's beam."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from spacy.tokens import Doc

from ..parsing.earlier_parses import EarlierParser
from ..parsing.encoder import Encoder, EncoderOutput, WordVectors
from ..parsing.transition.search import TransitionSearch
from ..transitions.scorer import MoveScorer
from ..transitions.search import beam_search
from ..transitions.state import State
from .voting import head_matrix, likely_heads

# The probability of an arc that the other parser did not list.
UNLISTED = 0.01


@dataclass(frozen=True)
class JointEncoder:
    """An Encoder that adds the other parser's likely heads to the words."""

    own: Encoder
    other: EarlierParser
    needs_whole_docs = True

    def encode(self, docs: list[Doc]) -> EncoderOutput:
        output, heads = self.own.encode(docs), likely_heads(self.other.read(docs))
        return output._replace(words=replace(output.words, joint_heads=heads))

    def __getattr__(self, name: str) -> Any:
        return getattr(object.__getattribute__(self, "own"), name)


class JointSearch(TransitionSearch):
    def __init__(self, *settings: Any, weight: float) -> None:
        super().__init__(*settings)
        self.weight = weight

    def search(self, moves: MoveScorer, rows: slice, words: WordVectors, width: int) -> list[State]:
        """A word's likeliest head costs nothing, so no state gains by putting off its arc."""
        assert words.joint_heads is not None
        scores = np.log(head_matrix(words.joint_heads[rows]) + UNLISTED)
        scores = self.weight * (scores - scores.max(axis=1, keepdims=True))
        return beam_search(self.system, moves, rows.start, len(scores), width, scores)
