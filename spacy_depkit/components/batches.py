"""Gathers Docs' stored parses into the batch that an estimator reads."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from spacy.language import Language
from spacy.pipeline import DependencyParser
from spacy.tokens import Doc

from ..arrays import Bools
from ..confidence.protocol import Batch, Reparser
from ..errors import DepkitError
from ..trees.parse import Parse
from .parser import Parser
from .records import Record, read_record, record_keys
from .reparser import OwnReparser
from .sentences import CONFIDENCES
from .spacy_parser import SpacyReparser


class Stored(NamedTuple):
    """A record, where it is kept, and its parse without whitespace tokens."""

    doc: Doc
    key: Any
    record: Record
    is_word: Bools
    words: Parse

    @classmethod
    def read(cls, doc: Doc, key: Any) -> "Stored":
        record = read_record(doc, key)
        is_word = record.is_word
        words = record.parse if is_word.all() else record.parse.select(is_word)
        return cls(doc, key, record, is_word, words)

    @property
    def has_same_tokens(self) -> bool:
        return np.array_equal(self.doc.to_array("ORTH"), self.record.orths)


def make_batch(nlp: Language, stored: Sequence[Stored], second_parser: str | None) -> Batch:
    """All of `stored` must have words. `nlp` is the pipeline in which to look for their parser."""
    second = None
    if second_parser is not None:
        second = Parse.concatenate([second_opinion(item, second_parser) for item in stored])
    return Batch(
        Parse.concatenate([item.words for item in stored]),
        np.concatenate([item.record.orths[item.is_word] for item in stored]),
        second,
        find_reparser(nlp, stored),
    )


def find_reparser(nlp: Language, stored: Sequence[Stored]) -> Reparser | None:
    parser = dict(nlp.components).get(stored[0].record.parser)
    if not all(item.has_same_tokens for item in stored):
        return None
    docs = [item.doc for item in stored]
    if isinstance(parser, DependencyParser):
        return SpacyReparser(parser, docs)
    if isinstance(parser, Parser):
        return OwnReparser(parser, docs, [item.words for item in stored])
    return None


def second_opinion(item: Stored, parser: str) -> Parse:
    """Another parser's arcs for the same words."""
    others = [read_record(item.doc, key) for key in record_keys(item.doc, parser)]
    for other in others:
        if other.offset == item.record.offset and np.array_equal(other.orths, item.record.orths):
            values = {name: other.parse.values[name] for name in CONFIDENCES}
            return Parse(other.parse.heads, other.parse.labels, values).select(item.is_word)
    raise DepkitError(
        f"Confidence was fitted on agreement with '{parser}', which has not parsed these tokens. "
        "Add that parser before depkit_confidence, or run `depkit calibrate` without it."
    )
