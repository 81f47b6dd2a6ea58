"""A Doc's token attributes as integer arrays. Reading and writing whole columns is the fast way."""

from typing import Any, cast

import numpy as np
from spacy.tokens import Doc

from .arrays import Ints

# The values of spaCy's SENT_START attribute.
STARTS, OPEN, CONTINUES = 1, 0, -1


def read_columns(doc: Doc, *names: str) -> Ints:
    """One row for each attribute, as unsigned integers."""
    return cast(Ints, doc.to_array(list(names))).reshape(len(doc), len(names)).T


def write_columns(doc: Doc, **columns: Any) -> Doc:
    """Set attributes by their spaCy names. Negative values are stored as spaCy expects."""
    table = np.column_stack([np.asarray(column).astype(np.uint64) for column in columns.values()])
    return doc.from_array(list(columns), cast(Any, table))
