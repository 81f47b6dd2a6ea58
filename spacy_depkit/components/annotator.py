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
from .encoders import Encoder
from .guides import Guide
from .opinions import likely_heads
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
    stacked_on: Guide | None
    joint_with: Guide | None
    max_length: int
    # Whether training showed the model any sentence boundary.
    finds_sentences: bool

    def annotate(self, docs: list[Doc]) -> list[Annotation]:
        """Changes none of the Docs' annotation."""
        batches = run_batches(np.array([len(doc) for doc in docs], dtype=np.intp), BATCH_TOKENS)
        return [found for batch, _ in batches for found in self._annotate_batch(docs[batch])]

    def encode(self, docs: list[Doc], marks: Ints) -> tuple[Encoding, Tags]:
        guide = self.stacked_on.read(docs) if self.stacked_on else None
        advice = likely_heads(self.joint_with.read(docs)) if self.joint_with else None
        vectors, tags = self.encoder.encode(docs, marks, guide)
        return Encoding(vectors, advice), tags

    def _annotate_batch(self, docs: list[Doc]) -> Iterator[Annotation]:
        inputs = docs
        if not self.finds_sentences:
            inputs = [with_starts(doc, sentences.starts_by_punctuation(doc)) for doc in docs]
        words = [find_words(doc) for doc in inputs]
        marks = np.concatenate([doc_words.marks for doc_words in words])
        parse, begins, classes = self._parse_words(inputs, marks)
        doc_rows = run_slices(np.array([len(doc_words.indices) for doc_words in words]))
        for doc, own, rows in zip(docs, words, doc_rows, strict=True):
            whole, starts = sentences.fit_to_tokens(doc, own, parse.section(rows), begins[rows])
            yield Annotation(whole, starts, own.indices, classes[rows])

    def _parse_words(self, docs: list[Doc], marks: Ints) -> tuple[Parse, Bools, Ints]:
        """The words' trees, which words begin one, and the words' tags."""
        if not len(marks):
            return sentences.no_words(), marks == STARTS, marks
        encoding, (start_probability, classes, evidence) = self.encode(docs, marks)
        if not self.finds_sentences:
            start_probability[:] = 0
        begins = sentences.cut_pieces(marks, start_probability, self.max_length)
        parse = self.finder.parse(encoding, run_lengths(begins))
        parse.values.update(sentences.boundary_doubts(marks, start_probability, begins), **evidence)
        return parse, begins, classes
