"""How doubtful a tokenizer found each of its tokens, as it is kept in `doc.user_data`."""

import zlib
from typing import Any

import numpy as np
from spacy.tokens import Doc

from ..util.arrays import Floats, Ints
from ..util.columns import orths_of

# Like an extension's key, so that spaCy can slice and join the Doc.
KEY: Any = ("._.", "depkit_cuts", 0, None)


def store_cut_doubts(doc: Doc, doubts: Floats) -> None:
    """For each token, the probability that it is not a word of the treebank's kind."""
    doc.user_data[KEY] = zlib.crc32(orths_of(doc).tobytes()), doubts.astype("<f2").tobytes()


def cut_doubts(doc: Doc, orths: Ints) -> Floats | None:
    """None unless the tokens with these hashes are the tokenizer's own."""
    checksum, doubts = doc.user_data.get(KEY, (None, b""))
    is_own = checksum == zlib.crc32(orths.tobytes())
    return np.frombuffer(doubts, "<f2").astype(np.float32) if is_own else None
