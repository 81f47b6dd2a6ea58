"""A cascade's second parser, which parses again the sentences that the first is in doubt about."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from spacy.language import Language
from spacy.tokens import Doc
from thinc.api import Model

from ..annotations.records import REPARSED, Record
from ..confidence.cascade import bound_at, expected_errors
from ..parsing.annotator import Annotation
from ..parsing.earlier_parses import EarlierParser
from ..parsing.tagging import GIVEN_TAGS, Tags
from ..parsing.tree_finder import HeadSearch
from ..segmentation.words import words_only
from ..trees.parse import Parse
from ..trees.structure import tree_starts
from ..util.arrays import Ints
from ..util.columns import CONTINUES, STARTS, read_columns
from ..util.errors import DepkitError
from ..util.words import Words
from .parser import Parser, ParserSettings
from .pipeline import scorer_of

DEFAULT_EFFORT = 0.3
# The first parser has set the boundaries, so only it knows how doubtful they are.
BOUNDARY_DOUBTS = ("split_doubt", "join_doubt")


class Reviser(Parser):
    """`effort` is the share of the words that it parses again, on text like the calibration set."""

    def __init__(
        self, nlp: Language, name: str, model: Model, search: HeadSearch, settings: ParserSettings
    ) -> None:
        super().__init__(nlp, name, model, search, settings)
        self.revises, self._effort = str(settings.revises), check_effort(settings.effort)
        self.first = EarlierParser(self.revises, self)

    @property
    def effort(self) -> float:
        return self._effort

    @effort.setter
    def effort(self, effort: float) -> None:
        self._effort = check_effort(effort)
        # Saved pipelines and copies for other machines are built from their config.
        for nlp in self.pipelines.latest_first():
            for name in (name for name, pipe in nlp.components if pipe is self):
                nlp.get_pipe_config(name)["effort"] = effort

    def predict(self, docs: Iterable[Doc]) -> list[Annotation]:
        docs = list(docs)
        return list(self._revise(docs, self._error_bound(docs[0]))) if docs else []

    def _error_bound(self, doc: Doc) -> float:
        """The expected errors per word beyond which a sentence is parsed again."""
        scorer: Any = scorer_of(self.pipeline_of(doc), self.revises)
        if scorer and scorer.confidence.bounds:
            return bound_at(scorer.confidence.bounds, self.effort)
        # Inside `spacy train` nothing is fitted yet.
        if self.effort in (0, 1) or (scorer and scorer.awaits_fitting):
            return bound_at([], float(self.effort > 0))
        raise DepkitError(
            f"'{self.name}' revises '{self.revises}', and needs to know how often that parser is "
            "in doubt. Run `depkit calibrate` on the pipeline."
        )

    def _revise(self, docs: list[Doc], bound: float) -> Iterator[Annotation]:
        records = list(map(self.first.record, docs))
        doubtful = [self._doubtful_rows(record, bound) for record in records]
        own = zip(docs, records, doubtful, strict=True)
        excerpts = [excerpt(doc, record.parse, rows) for doc, record, rows in own if len(rows)]
        for doc in excerpts:
            self._run_earlier_steps(doc)
        found = iter(super().predict(excerpts))
        earlier: Any = self.first.component(docs[0])
        # The tags that the first parser has filled in may be replaced.
        has_tagged = isinstance(earlier, Parser) and earlier.settings.set_tags
        columns = earlier.encoder.tag_set.columns if has_tagged else 0
        for record, rows in zip(records, doubtful, strict=True):
            first, starts = record.parse, tree_starts(record.parse.heads)
            second = next(found) if len(rows) else None
            parse = spliced(first, second.parse if second else first.section(slice(0, 0)), rows)
            words = rows[second.word_indices] if second else rows
            tags = second.tags if second else Tags.blank(0)
            given = first.values.get(GIVEN_TAGS, np.zeros(len(first))).astype(np.intp)
            yield Annotation(parse, starts, words, tags, columns & ~given)

    def _doubtful_rows(self, record: Record, bound: float) -> Ints:
        if record.origin.revises or (record.method == "raw" and np.isfinite(bound)):
            raise DepkitError(
                f"'{self.name}' revises '{self.revises}', which has to parse whole Docs and be "
                "followed by its scorer."
            )
        return np.flatnonzero(expected_errors(record.parse, record.is_word) > bound)


def check_effort(effort: float) -> float:
    if not 0 <= effort <= 1:
        raise DepkitError(f"effort is from 0 to 1, not {effort}.")
    return effort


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
