"""Runs one of our parsers again on the sentences it found, for the estimators that ask."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from spacy.tokens import Doc

from ..arrays import Ints, run_lengths, run_slices
from ..columns import CONTINUES, STARTS, write_columns
from ..models.noise import has_variances, noisy_copies
from ..models.words import find_words
from ..trees.parse import Parse, ScoredTree
from ..trees.structure import tree_starts
from .parser import Parser
from .sentences import cut_pieces
from .tree_finder import Encoding


class OwnReparser:
    """`parses` are those of the Docs' words. The encoder runs once, however many parses follow."""

    def __init__(self, parser: Parser, docs: Sequence[Doc], parses: Sequence[Parse]) -> None:
        self.parser, self.docs, self.parses = parser, docs, parses
        self.has_variances = has_variances(parser.model.get_ref("heads"))

    @cached_property
    def _encoded(self) -> tuple[Encoding, Ints]:
        """The words, and the lengths of the pieces to parse."""
        docs, all_marks = [], []
        for doc, parse in zip(self.docs, self.parses, strict=True):
            all_marks.append(np.where(tree_starts(parse.heads), STARTS, CONTINUES))
            marks = np.full(len(doc), CONTINUES)
            marks[find_words(doc).indices] = all_marks[-1]
            docs.append(write_columns(doc.copy(), SENT_START=marks))
        marks = np.concatenate(all_marks)
        begins = cut_pieces(marks, np.zeros(len(marks)), self.parser.max_length)
        return self.parser.annotator.encode(docs, marks)[0], run_lengths(begins)

    def k_best(self, k: int) -> Iterator[list[ScoredTree]]:
        words, lengths = self._encoded
        finder = self.parser.tree_finder
        return (finder.k_best(words[rows], k) for rows in run_slices(lengths))

    def with_noise(
        self, sigma: float, k: int, seed: int, *, by_variance: bool = False
    ) -> Iterator[Parse]:
        finder, random = self.parser.tree_finder, np.random.default_rng(seed)
        heads = noisy_copies(finder.head_scorer, sigma, random, by_variance=by_variance)
        labels = noisy_copies(finder.label_scorer, sigma, random, by_variance=by_variance)
        for _ in range(k):
            noisy = replace(finder, head_scorer=next(heads), label_scorer=next(labels))
            yield noisy.parse(*self._encoded)
