"""Writes a parse to spaCy's own heads, labels and sentence starts."""

import numpy as np
from spacy.tokens import Doc

from ..arrays import Bools
from ..columns import CONTINUES, STARTS, label_ids, write_columns
from ..trees.parse import Parse
from ..trees.structure import tree_starts
from .records import read_record, record_keys, store_parse


def write_tree(doc: Doc, parse: Parse, sentence_starts: Bools) -> None:
    for label in set(parse.labels):
        doc.vocab.strings.add(label)
    write_columns(doc, HEAD=parse.heads - np.arange(len(doc)), DEP=label_ids(parse.labels))
    # spaCy has just derived sentence starts from the heads, and errs where many arcs cross.
    write_columns(doc, SENT_START=np.where(sentence_starts, STARTS, CONTINUES))


def with_own_tree(doc: Doc, parser: str) -> Doc:
    """A copy of the Doc with the tree that a parser kept to itself."""
    copy = doc.copy()
    for key in record_keys(doc, parser):
        parse = read_record(doc, key).parse
        if len(parse) == len(doc) > 0:
            write_tree(copy, parse, tree_starts(parse.heads))
            store_parse(copy, parser, parse, is_tree=True)
    return copy
