"""Gathers Docs' stored parses into the batch that an estimator reads."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from spacy.tokens import Doc
from spacy.training import Example

from ..annotations.records import Record, read_record, record_keys
from ..parsing.gold import judge_arcs
from ..parsing.tokens import CONFIDENCES
from ..trees.parse import Parse
from ..util.arrays import Bools
from ..util.errors import DepkitError
from ..util.folds import contiguous_folds, source_of
from .protocol import Batch, Outcomes, Reparser

N_FOLDS = 4


class StoredParse(NamedTuple):
    """A record, where it is kept, and its parse without whitespace tokens. Of a cascade's
    record, only the sentences that its parser has decided count as words."""

    doc: Doc
    key: Any
    record: Record
    is_word: Bools
    words: Parse

    @classmethod
    def read(cls, doc: Doc, key: Any) -> "StoredParse":
        record = read_record(doc, key)
        is_word = record.is_word & record.is_own if record.origin.revises else record.is_word
        words = record.parse if is_word.all() else record.parse.select(is_word)
        return cls(doc, key, record, is_word, words)

    @property
    def has_same_tokens(self) -> bool:
        return self.doc.to_array("ORTH").tolist() == self.record.orths.tolist()


def make_batch(
    stored: Sequence[StoredParse], other_parsers: Sequence[str], reparser: Reparser | None
) -> Batch:
    """All of `stored` must have words."""
    others = [Parse.concatenate([other_parse(i, name) for i in stored]) for name in other_parsers]
    return Batch(
        Parse.concatenate([item.words for item in stored]),
        np.concatenate([item.record.orths[item.is_word] for item in stored]),
        others[-1] if others else None,
        reparser,
        others,
    )


def judge_batch(stored: Sequence[StoredParse], examples: Sequence[Example]) -> Outcomes:
    """The truth about the arcs of `stored`, which are parses of the Examples' predicted Docs."""
    example_of = {id(example.predicted): example for example in examples}
    judged = []
    for item in stored:
        parse = item.record.parse
        columns = judge_arcs(example_of[id(item.doc)], parse.heads, parse.labels)
        judged.append(np.array(columns)[:, item.is_word])
    if not any(is_known.any() for is_known, _, _ in judged):
        raise DepkitError("Confidence cannot be fitted: the data has no gold arcs.")
    is_known, has_right_head, is_right = np.hstack(judged)
    sources = [source_of(example_of[id(item.doc)]) for item in stored]
    views, lengths = Counter(sources), [len(item.words) for item in stored]
    folds = np.repeat(contiguous_folds(sources, N_FOLDS), lengths)
    weights = np.repeat([1 / views[source] for source in sources], lengths)
    return Outcomes(is_known, has_right_head, is_right, folds, weights)


def other_parse(item: StoredParse, parser: str) -> Parse:
    """Another parser's arcs for the same words."""
    other = other_record(item, parser)[1].parse
    values = {name: other.values[name] for name in CONFIDENCES}
    return Parse(other.heads, other.labels, values).select(item.is_word)


def other_record(item: StoredParse, parser: str) -> tuple[Any, Record]:
    for key in record_keys(item.doc, parser):
        other = read_record(item.doc, key)
        if other.offset == item.record.offset and np.array_equal(other.orths, item.record.orths):
            return key, other
    raise DepkitError(
        f"Confidence was fitted on agreement with '{parser}', which has not parsed these tokens. "
        "Add that parser before depkit_confidence, or run `depkit calibrate` without it."
    )
