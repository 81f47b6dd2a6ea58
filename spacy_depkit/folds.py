"""Copies of a model that are each kept from one fold of the training data.

A model is far too often right on the Docs it learns from. Whatever builds on its output learns from
an understudy's instead, which is as good as the model's will be on new text.
"""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np
from spacy.tokens import Doc

from .arrays import Ints

Copy = TypeVar("Copy")


@dataclass(frozen=True)
class FoldModels(Generic[Copy]):
    copies: list[Copy]

    def folds(self, docs: Sequence[Doc]) -> Ints:
        """For each Doc, the copy that must not learn from it. It goes by the text."""
        checksums = [zlib.crc32(doc.to_array("ORTH").tobytes()) for doc in docs]
        return np.array(checksums, dtype=np.intp) % len(self.copies)
