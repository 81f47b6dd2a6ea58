"""A parser's steps from Docs to annotations: encode, tag, cut into sentences, and parse."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from spacy.tokens import Doc

from ..annotations.multiword import Word
from ..lang import language_data
from ..segmentation.boundaries import boundary_doubts, mark_kinds, settle_starts
from ..segmentation.sentences import cut_pieces, split_at_punctuation, starts_at_spaces
from ..segmentation.words import find_words, words_only
from ..trees.parse import Parse
from ..util.arrays import Bools, Ints, run_batches, run_lengths, run_slices
from ..util.columns import STARTS
from ..util.words import Words, map_words, remembering
from . import tokens
from .encoder import Encoder
from .tagging import Tags
from .tree_finder import TreeFinder

# Tokens that go through the network together, whatever the pipeline's batch size.
BATCH_TOKENS = 13_000
# The words at the end of a long Doc's section that serve only as context.
SECTION_MARGIN = 100


class Annotation(NamedTuple):
    """All that a parser predicts for one Doc. `tags` are those of the words at `word_indices`."""

    parse: Parse
    sentence_starts: Bools
    word_indices: Ints
    tags: Tags
    # For each token, a bit for each of the TAG_COLUMNS whose present value is to give way.
    replaced_tags: Ints | None = None
    # By token, the words of those that have several.
    multiword: Mapping[int, Sequence[Word]] = {}


class WordAnnotation(NamedTuple):
    """Some words' trees, which of the words begin one, and their tags."""

    parse: Parse
    begins: Bools
    tags: Tags

    @classmethod
    def concatenate(cls, parts: Sequence["WordAnnotation"]) -> "WordAnnotation":
        parses, begins, tags = zip(*parts, strict=True)
        return cls(Parse.concatenate(parses), np.concatenate(begins), Tags.concatenate(tags))

    def section(self, rows: slice) -> "WordAnnotation":
        return WordAnnotation(self.parse.section(rows), self.begins[rows], self.tags.section(rows))


@dataclass(frozen=True)
class Annotator:
    encoder: Encoder
    finder: TreeFinder
    max_length: int
    # The probability from which a word starts a sentence. None if training showed no boundary.
    start_threshold: float | None
    lang: str

    def annotate(self, docs: list[Doc]) -> list[Annotation]:
        """Changes none of the Docs' annotation."""
        batches = run_batches(np.array([len(doc) for doc in docs], dtype=np.intp), BATCH_TOKENS)
        return [found for batch, _ in batches for found in self._annotate_batch(docs[batch])]

    def _annotate_batch(self, docs: list[Doc]) -> Iterator[Annotation]:
        # Only a batch's last Doc can be a long one.
        is_long = len(docs[-1]) > self._section_size and not self.encoder.needs_whole_docs
        if is_long and len(docs) > 1:
            yield from (*self._annotate_batch(docs[:-1]), *self._annotate_batch(docs[-1:]))
            return
        inputs = docs if self.start_threshold else list(map(split_at_punctuation, docs))
        words = [find_words(doc) for doc in inputs]
        lengths = np.array([len(own.indices) for own in words])
        if not lengths.any():
            parsed = WordAnnotation(tokens.no_words(), np.zeros(0, dtype=bool), Tags.blank(0))
        elif is_long:
            parsed = WordAnnotation.concatenate(list(self._parse_sections(inputs[0], words[0])))
        else:
            parsed = self._parse_words(inputs, words)
        for doc, own, rows in zip(docs, words, run_slices(lengths), strict=True):
            pieces, begins, tags = parsed.section(rows)
            yield Annotation(*tokens.fit_to_tokens(doc, own, pieces, begins), own.indices, tags)

    @property
    def _section_size(self) -> int:
        return max(BATCH_TOKENS, 2 * self.max_length + SECTION_MARGIN)

    def _parse_sections(self, doc: Doc, words: Words) -> Iterator[WordAnnotation]:
        """Bounds the memory for word vectors. A section ends where a sentence does, and if it can
        at a known boundary, where the encoder starts afresh anyway."""
        start = 0
        while start < len(words.indices):
            rows = slice(start, start + self._section_size)
            section = words.section(rows)
            copy = words_only(doc, section)
            parsed = self._parse_words([copy], [find_words(copy)])
            size = len(section.indices)
            if rows.stop < len(words.indices):
                ends = np.flatnonzero(parsed.begins[:-SECTION_MARGIN])
                known = ends[(section.sent_starts[ends] == STARTS) & (ends > size // 2)]
                size = int((known if len(known) else ends)[-1])
            yield parsed.section(slice(0, size))
            start += size

    def _parse_words(self, docs: list[Doc], by_doc: list[Words]) -> WordAnnotation:
        with remembering(docs, by_doc):
            vectors, tags, evidence = self.encoder.encode(docs)
            kinds = map_words(mark_kinds(self.lang), docs)
        words = Words.concatenate(by_doc)
        known = words.sent_starts
        predicted = tags.start_probability * bool(self.start_threshold)
        if odds := language_data(self.lang).space_odds:
            predicted = starts_at_spaces(by_doc, predicted, odds)
        probability = settle_starts(words, kinds, predicted)
        begins = cut_pieces(known, probability, self.max_length, self.start_threshold or 1)
        parse = self.finder.parse(vectors, run_lengths(begins))
        parse.values.update(boundary_doubts(known, probability, begins), **evidence)
        return WordAnnotation(parse, begins, tags)
