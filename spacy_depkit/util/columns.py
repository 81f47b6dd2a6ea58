"""A Doc's token attributes as integer arrays. Reading and writing whole columns is the fast way."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, cast

import numpy as np
from spacy.strings import get_string_id
from spacy.tokens import Doc

from .arrays import Ints

# The values of spaCy's SENT_START attribute.
STARTS, OPEN, CONTINUES = 1, 0, -1


def read_columns(doc: Doc, *names: str) -> Ints:
    """One row for each attribute, as unsigned integers."""
    return cast(Ints, doc.to_array(list(names))).reshape(len(doc), len(names)).T


def orths_of(doc: Doc) -> Ints:
    """The hashes of the tokens' texts."""
    return cast(Ints, doc.to_array("ORTH"))


def write_columns(doc: Doc, **columns: Any) -> Doc:
    """Set attributes by their spaCy names. Negative values are stored as spaCy expects."""
    table = np.empty((len(columns), len(doc)), dtype=np.uint64)
    for row, column in zip(table, columns.values(), strict=True):
        row[:] = np.asarray(column)
    return doc.from_array(list(columns), cast(Any, table.T))


def label_ids(labels: Iterable[str]) -> Ints:
    """spaCy's ids for strings of which there are few kinds."""
    return np.fromiter(map(cached_string_id, labels), np.uint64)


cached_string_id = lru_cache(4096)(get_string_id)
