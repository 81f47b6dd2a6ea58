"""A cascade's second step: parses again the sentences that an earlier parser is in doubt about."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from spacy.tokens import Doc

from ...annotations.records import REPARSED, Record
from ...arrays import Bools, Floats, Ints, run_lengths, run_starts
from ...columns import CONTINUES, STARTS, read_columns
from ...errors import DepkitError
from ...models.words import Words, words_only
from ...trees.parse import Parse
from ...trees.structure import tree_starts
from ..annotator import Annotation, Annotator
from ..tagging import GIVEN_TAGS, Tags
from .earlier_parses import EarlierParser

# The earlier parser has set the boundaries, so only it knows how doubtful they are.
BOUNDARY_DOUBTS = ("split_doubt", "join_doubt")


@dataclass(frozen=True)
class Reviser:
    annotator: Annotator
    earlier: EarlierParser
    # Sentences with more expected errors per word are parsed again.
    bound: float
    # Runs what the annotator builds on, on a new Doc.
    prepare: Callable[[Doc], None]

    def annotate(self, docs: list[Doc]) -> Iterator[Annotation]:
        records = list(map(self.earlier.record, docs))
        doubtful = [np.flatnonzero(self._is_doubtful(record)) for record in records]
        own = zip(docs, records, doubtful, strict=True)
        excerpts = [excerpt(doc, record.parse, rows) for doc, record, rows in own if len(rows)]
        for doc in excerpts:
            self.prepare(doc)
        found = iter(self.annotator.annotate(excerpts))
        for record, rows in zip(records, doubtful, strict=True):
            first, starts = record.parse, tree_starts(record.parse.heads)
            second = next(found) if len(rows) else None
            parse = spliced(first, second.parse if second else first.section(slice(0, 0)), rows)
            words = rows[second.word_indices] if second else rows
            tags = second.tags if second else Tags.blank(0)
            yield Annotation(parse, starts, words, tags, self._predicted_tags(first))

    def _is_doubtful(self, record: Record) -> Bools:
        if record.revises or (record.method == "raw" and np.isfinite(self.bound)):
            raise DepkitError(
                f"'{self.earlier.reader}' revises '{record.parser}', which has to parse whole Docs "
                "and be followed by its scorer."
            )
        return expected_errors(record.parse, record.is_word) > self.bound

    def _predicted_tags(self, first: Parse) -> Ints:
        """Those that the earlier parser has filled in, and that may therefore be replaced."""
        parser: Any = self.earlier.component
        columns = parser.encoder.tag_set.columns if hasattr(parser, "encoder") else 0
        return columns & ~first.values.get(GIVEN_TAGS, np.zeros(len(first))).astype(np.intp)


def expected_errors(parse: Parse, is_word: Bools) -> Floats:
    """For each token, the expected errors per word of its sentence."""
    if not len(parse):
        return np.zeros(0)
    lengths = run_lengths(tree_starts(parse.heads))
    errors = np.where(is_word, 1 - parse.values["confidence"].astype(float), 0)
    sums, counts = np.add.reduceat([errors, is_word], run_starts(lengths), axis=1)
    return (sums / np.maximum(counts, 1)).repeat(lengths)


def excerpt(doc: Doc, parse: Parse, rows: Ints) -> Doc:
    """A Doc of some whole sentences, with their boundaries preset."""
    orths, spaces = read_columns(doc, "ORTH", "SPACY")[:, rows]
    starts = np.where(tree_starts(parse.heads)[rows], STARTS, CONTINUES)
    copy = words_only(doc, Words(rows, starts, orths, spaces == 0))
    if len(doc.tensor) == len(doc):
        copy.tensor = doc.tensor[rows]
    return copy


def spliced(first: Parse, second: Parse, rows: Ints) -> Parse:
    """The first parse, with the second in place of these rows."""
    heads, labels = first.heads.copy(), np.array(first.labels, dtype=object)
    heads[rows], labels[rows] = rows[second.heads], second.labels
    values = {}
    for name in dict.fromkeys([*second.values, "is_space", REPARSED]):
        values[name] = np.array(first.values.get(name, np.zeros(len(first))), dtype=np.float32)
        if name not in BOUNDARY_DOUBTS:
            values[name][rows] = second.values.get(name, name == REPARSED)
    return Parse(heads, labels.tolist(), values)
