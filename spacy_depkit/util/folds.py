"""Folds for cross-validation. They go by an Example's source sentences, so that all views of those
sentences, however tokenized or augmented, fall into the same fold."""

import zlib
from collections.abc import Sequence

import numpy as np
from spacy.training import Example

from .arrays import Ints

SOURCE = "depkit_source"


def source_of(example: Example) -> int:
    """A checksum of the gold words, or of those from which the Example was derived."""
    gold = example.reference
    return gold.user_data.get(SOURCE) or zlib.crc32(gold.to_array("ORTH").tobytes())


def derived_from(original: Example, view: Example) -> Example:
    """Give `view` the source of `original`, and return it."""
    view.reference.user_data[SOURCE] = source_of(original)
    return view


def scattered_folds(sources: Sequence[int] | Ints, n_folds: int) -> Ints:
    """A source has the same fold in any batch."""
    return np.asarray(sources, dtype=np.int64) % n_folds


def contiguous_folds(sources: Sequence[int] | Ints, n_folds: int) -> Ints:
    """Neighbouring sources share a topic, so they share a fold: new text will not."""
    places = {source: place for place, source in enumerate(dict.fromkeys(sources))}
    return np.array([places[source] * n_folds // len(places) for source in sources])
