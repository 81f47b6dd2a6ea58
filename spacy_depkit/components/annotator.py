"""A parser's steps from Docs to annotations: encode, tag, cut into sentences, and parse."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ..arrays import Bools, Ints, run_batches, run_lengths, run_slices
from ..columns import STARTS
from ..models.embed import unknown_words
from ..models.windows import BATCH_WORDS
from ..models.words import find_words, with_starts
from ..trees.parse import Parse
from . import sentences
from .tagging import TagSet
from .tree_finder import TreeFinder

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
    model: Model
    tag_set: TagSet
    finder: TreeFinder
    max_length: int
    # Whether training showed the model any sentence boundary.
    finds_sentences: bool

    def annotate(self, docs: list[Doc]) -> list[Annotation]:
        """Changes nothing in the Docs."""
        batches = run_batches(np.array([len(doc) for doc in docs], dtype=np.intp), BATCH_TOKENS)
        return [found for batch, _ in batches for found in self._annotate_batch(docs[batch])]

    def _annotate_batch(self, docs: list[Doc]) -> Iterator[Annotation]:
        inputs = docs
        if not self.finds_sentences:
            inputs = [with_starts(doc, sentences.starts_by_punctuation(doc)) for doc in docs]
        words = [find_words(doc) for doc in inputs]
        marks = np.concatenate([doc_words.marks for doc_words in words])
        parse, begins, classes = self._parse_words(inputs, marks)
        doc_rows = run_slices(np.array([len(doc_words.indices) for doc_words in words]))
        for doc, doc_words, rows in zip(docs, words, doc_rows, strict=True):
            whole, starts = sentences.fit_to_tokens(
                doc, doc_words, parse.section(rows), begins[rows]
            )
            yield Annotation(whole, starts, doc_words.indices, classes[rows])

    def _parse_words(self, docs: list[Doc], marks: Ints) -> tuple[Parse, Bools, Ints]:
        """The words' trees, which words begin one, and the words' tags."""
        if not len(marks):
            return sentences.no_words(), marks == STARTS, marks
        vectors, tagger = self.model.predict(docs), self.model.get_ref("tagger")
        parts = [
            self.tag_set.decode(tagger.predict(vectors[start : start + BATCH_WORDS]))
            for start in range(0, len(vectors), BATCH_WORDS)
        ]
        start_probability, classes, pos, certainty = map(np.concatenate, zip(*parts, strict=True))
        if not self.finds_sentences:
            start_probability[:] = 0
        begins = sentences.cut_pieces(marks, start_probability, self.max_length)
        parse = self.finder.parse(vectors, run_lengths(begins))
        parse.values.update(sentences.boundary_doubts(marks, start_probability, begins))
        parse.values.update(pos=pos, tag_probability=certainty)
        if (is_unknown := unknown_words(self.model, docs)) is not None:
            parse.values["is_unknown"] = is_unknown
        return parse, begins, classes
