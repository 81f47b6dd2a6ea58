"""A parser's steps from Docs to annotations: encode, tag, cut into sentences, and parse."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from spacy.tokens import Doc

from ..arrays import Bools, Ints, run_batches, run_lengths, run_slices
from ..columns import STARTS
from ..models.words import find_words, with_starts
from ..trees.parse import Parse
from . import sentences
from .combination.earlier_parses import likely_heads
from .combination.stacking import BaseParser
from .encoders.protocol import Encoder
from .tagging import Tags
from .tree_finder import Encoding, TreeFinder

# Tokens that go through the network together, whatever the pipeline's batch size.
BATCH_TOKENS = 13_000


class Annotation(NamedTuple):
    """All that a parser predicts for one Doc."""

    parse: Parse
    sentence_starts: Bools
    word_indices: Ints
    tag_classes: Ints


@dataclass(frozen=True)
class Annotator:
    encoder: Encoder
    finder: TreeFinder
    stacked_on: BaseParser | None
    joint_with: BaseParser | None
    max_length: int
    # Whether training showed the model any sentence boundary.
    finds_sentences: bool

    def annotate(self, docs: list[Doc]) -> list[Annotation]:
        """Changes none of the Docs' annotation."""
        batches = run_batches(np.array([len(doc) for doc in docs], dtype=np.intp), BATCH_TOKENS)
        return [found for batch, _ in batches for found in self._annotate_batch(docs[batch])]

    def encode(self, docs: list[Doc], sent_starts: Ints) -> tuple[Encoding, Tags]:
        base_parse = self.stacked_on.read(docs) if self.stacked_on else None
        joint_heads = likely_heads(self.joint_with.read(docs)) if self.joint_with else None
        vectors, tags = self.encoder.encode(docs, sent_starts, base_parse)
        return Encoding(vectors, joint_heads), tags

    def _annotate_batch(self, docs: list[Doc]) -> Iterator[Annotation]:
        inputs = docs
        if not self.finds_sentences:
            inputs = [with_starts(doc, sentences.starts_by_punctuation(doc)) for doc in docs]
        words = [find_words(doc) for doc in inputs]
        sent_starts = np.concatenate([doc_words.sent_starts for doc_words in words])
        parse, begins, classes = self._parse_words(inputs, sent_starts)
        doc_rows = run_slices(np.array([len(doc_words.indices) for doc_words in words]))
        for doc, own, rows in zip(docs, words, doc_rows, strict=True):
            whole, starts = sentences.fit_to_tokens(doc, own, parse.section(rows), begins[rows])
            yield Annotation(whole, starts, own.indices, classes[rows])

    def _parse_words(self, docs: list[Doc], sent_starts: Ints) -> tuple[Parse, Bools, Ints]:
        """The words' trees, which words begin one, and the words' tags."""
        if not len(sent_starts):
            return sentences.no_words(), sent_starts == STARTS, sent_starts
        encoding, (start_probability, classes, evidence) = self.encode(docs, sent_starts)
        if not self.finds_sentences:
            start_probability[:] = 0
        begins = sentences.cut_pieces(sent_starts, start_probability, self.max_length)
        parse = self.finder.parse(encoding, run_lengths(begins))
        parse.values.update(
            sentences.boundary_doubts(sent_starts, start_probability, begins), **evidence
        )
        return parse, begins, classes
