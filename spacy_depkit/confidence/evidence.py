"""Gathers Docs' stored parses into the batch that an estimator reads."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from spacy.tokens import Doc
from spacy.training import Example

from ..annotations.records import Record, read_record, record_keys
from ..parsing.gold import judge_arcs, miscut_arcs
from ..parsing.tokens import CONFIDENCES
from ..trees.parse import Parse
from ..util.arrays import Bools
from ..util.errors import DepkitError
from ..util.folds import contiguous_folds, source_of
from .inputs import input_probability
from .protocol import Batch, Outcomes, Reparser

N_FOLDS = 4
INPUT_PROBABILITY = "input_probability"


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


class HeldOut(NamedTuple):
    """Arcs and the truth about them. An estimator learns nothing from one on a word that is cut
    wrongly: the tokenizer answers for those."""

    batch: Batch
    outcomes: Outcomes
    is_miscut: Bools
    # Of several parses of the same sentences, the last is from raw text.
    is_last_parse: Bools

    def for_estimator(self) -> tuple[Batch, Outcomes]:
        return self.batch, self.outcomes._replace(is_known=self.outcomes.is_known & ~self.is_miscut)

    @classmethod
    def concatenate(cls, parts: Sequence["HeldOut"]) -> "HeldOut":
        batches, outcomes, *columns = zip(*parts, strict=True)
        for own in (batch.parse for batch in batches):
            own.values.setdefault(INPUT_PROBABILITY, np.ones(len(own)))
        parse = Parse.concatenate([batch.parse for batch in batches])
        return cls(
            Batch(parse, np.concatenate([batch.forms for batch in batches])),
            Outcomes(*map(np.concatenate, zip(*outcomes, strict=True))),
            *map(np.concatenate, columns),
        )


def make_batch(
    stored: Sequence[StoredParse], other_parsers: Sequence[str], reparser: Reparser | None
) -> Batch:
    """All of `stored` must have words."""
    others = [Parse.concatenate([other_parse(i, name) for i in stored]) for name in other_parsers]
    parse = Parse.concatenate([item.words for item in stored])
    factors = [input_probability(item.doc, item.record) for item in stored]
    if any(own is not None for own in factors):
        parse.values[INPUT_PROBABILITY] = np.concatenate(
            [
                np.ones(len(item.words)) if own is None else own[item.is_word]
                for item, own in zip(stored, factors, strict=True)
            ]
        )
    return Batch(
        parse,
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


def miscut_in(stored: Sequence[StoredParse], examples: Sequence[Example]) -> Bools:
    example_of = {id(example.predicted): example for example in examples}
    return np.concatenate(
        [miscut_arcs(example_of[id(i.doc)], i.record.parse.heads)[i.is_word] for i in stored]
    )


def last_parses_in(stored: Sequence[StoredParse], examples: Sequence[Example]) -> Bools:
    last = {source_of(example): id(example.predicted) for example in examples}
    is_last = np.isin([id(item.doc) for item in stored], list(last.values()))
    return is_last.repeat([len(item.words) for item in stored])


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
