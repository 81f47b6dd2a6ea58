"""Runs a parser again on the sentences it found, for the estimators that ask."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from functools import cached_property

import numpy as np
from spacy.pipeline import DependencyParser
from spacy.tokens import Doc

from ...confidence.evidence import StoredParse
from ...confidence.protocol import Reparser
from ...parsing.annotator import Annotator
from ...parsing.encoder import WordVectors
from ...parsing.spacy_parser import read_tree
from ...segmentation.sentences import cut_pieces
from ...segmentation.words import find_words
from ...trees.parse import Parse, ScoredTree
from ...trees.structure import tree_starts
from ...util.arrays import Ints, run_lengths, run_slices
from ...util.columns import CONTINUES, STARTS, write_columns
from .noise import has_variances, noisy_copies


class OwnReparser:
    """`parses` are those of the Docs' words. The encoder runs once, however many parses follow."""

    def __init__(self, annotator: Annotator, docs: Sequence[Doc], parses: list[Parse]) -> None:
        self.annotator, self.docs, self.parses = annotator, docs, parses

    @property
    def has_variances(self) -> bool:
        return has_variances(self.annotator.finder.head_scorer)

    @cached_property
    def _encoded(self) -> tuple[WordVectors, Ints]:
        """The words, and the lengths of the pieces to parse."""
        docs, all_sent_starts = [], []
        for doc, parse in zip(self.docs, self.parses, strict=True):
            all_sent_starts.append(np.where(tree_starts(parse.heads), STARTS, CONTINUES))
            sent_starts = np.full(len(doc), CONTINUES)
            sent_starts[find_words(doc).indices] = all_sent_starts[-1]
            docs.append(write_columns(doc.copy(), SENT_START=sent_starts))
        sent_starts = np.concatenate(all_sent_starts)
        begins = cut_pieces(sent_starts, np.zeros(len(sent_starts)), self.annotator.max_length)
        return self.annotator.encoder.encode(docs).words, run_lengths(begins)

    def k_best(self, k: int) -> Iterator[list[ScoredTree]]:
        words, lengths = self._encoded
        finder = self.annotator.finder
        return (finder.k_best(words[rows], k) for rows in run_slices(lengths))

    def with_noise(
        self, sigma: float, k: int, seed: int, *, by_variance: bool = False
    ) -> Iterator[Parse]:
        finder, random = self.annotator.finder, np.random.default_rng(seed)
        heads = noisy_copies(finder.head_scorer, sigma, random, by_variance=by_variance)
        labels = noisy_copies(finder.label_scorer, sigma, random, by_variance=by_variance)
        for _ in range(k):
            noisy = replace(finder, head_scorer=next(heads), label_scorer=next(labels))
            yield noisy.parse(*self._encoded)


class SpacyReparser:
    """Runs spaCy's parser again on parsed Docs, whose sentence boundaries it then keeps."""

    has_variances = False

    def __init__(self, parser: DependencyParser, docs: Sequence[Doc]) -> None:
        self.parser, self.docs = parser, [doc for doc in docs if len(doc)]

    def k_best(self, k: int) -> Iterator[list[ScoredTree]]:
        for doc in self.docs:
            lengths = run_lengths(tree_starts(read_tree(doc).heads))
            sentences = [doc[rows].as_doc() for rows in run_slices(lengths)]
            for sentence, beam in zip(sentences, self.parser.beam_parse(sentences, k), strict=True):
                trees = []
                for probability, arcs in self.parser.moves.get_beam_parses(beam):
                    heads, labels = list(range(len(sentence))), ["ROOT"] * len(sentence)
                    for head, word, label in arcs:
                        heads[word], labels[word] = head, label
                    trees.append(ScoredTree(heads, labels, np.log(probability + 1e-30)))
                # The beam holds no finished parse for a sentence that needs no move.
                own = read_tree(sentence)
                yield trees or [ScoredTree(own.heads.tolist(), own.labels, 0.0)]

    def with_noise(
        self, sigma: float, k: int, seed: int, *, by_variance: bool = False
    ) -> Iterator[Parse]:
        random = np.random.default_rng(seed)
        model = deepcopy(self.parser.model)
        parser = DependencyParser(self.parser.vocab, model, moves=self.parser.moves)
        layers = {
            name: noisy_copies(self.parser.model.get_ref(name), sigma, random)
            for name in ("lower", "upper")
        }
        for _ in range(k):
            for name, versions in layers.items():
                noisy = next(versions)
                for weights in noisy.param_names:
                    model.get_ref(name).set_param(weights, noisy.get_param(weights))
            copies = [doc.copy() for doc in self.docs]
            parser.set_annotations(copies, parser.greedy_parse(copies))
            yield Parse.concatenate([read_tree(doc) for doc in copies])


def find_reparser(parser: object, stored: Sequence[StoredParse]) -> Reparser | None:
    if not all(item.has_same_tokens and not item.record.origin.revises for item in stored):
        return None
    docs = [item.doc for item in stored]
    if isinstance(parser, DependencyParser):
        return SpacyReparser(parser, docs)
    if annotator := getattr(parser, "annotator", None):
        return OwnReparser(annotator, docs, [item.words for item in stored])
    return None
