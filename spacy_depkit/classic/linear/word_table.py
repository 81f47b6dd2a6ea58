"""What templates can ask about a word: a row of hashes, where a neural model has a vector."""

from array import array
from collections.abc import Sequence

import numpy as np
from spacy.strings import get_string_id
from spacy.tokens import Doc

from ...models.encoders.spelling import spelling_features
from ...trees.parse import Parse
from ...util.arrays import Ints
from ...util.caches import StringCache
from ...util.columns import label_ids
from ...util.words import map_words

SPELLING = (
    *("form", "shape", "prefix1", "prefix2", "prefix3"),
    *("suffix1", "suffix2", "suffix3", "suffix4", "stem"),
)
# In stacking, from the base parse: the distance to the head, its sign, the label, and the distance
# to the last dependent. Users' templates know them by these names.
GUIDE = ("guide_offset", "guide_side", "guide_label", "guide_reach")
COLUMNS = (*SPELLING, "lemma", "pos", "morph", "tag", *GUIDE)
FORM, LEMMA, POS, MORPH, TAG, GUIDE_OFFSET = (
    COLUMNS.index(name) for name in ("form", "lemma", "pos", "morph", "tag", "guide_offset")
)
STEM_LENGTH = 5


def read_word_table(docs: Sequence[Doc]) -> Ints:
    """A row for each token that is not whitespace. What the Docs do not say is zero."""
    attrs = np.concatenate([doc.to_array(["IS_SPACE", "LEMMA", "POS", "MORPH"]) for doc in docs])
    is_word = attrs[:, 0] == 0
    table = np.zeros((is_word.sum(), len(COLUMNS)), dtype=np.uint64)
    table[:, : len(SPELLING)] = as_rows(map_words(HASHES, docs))
    table[:, LEMMA : MORPH + 1] = attrs[is_word, 1:]
    return table


def spelling_hashes(texts: Sequence[str]) -> Ints:
    packed = {text: packed_hashes(text) for text in set(texts)}
    return as_rows([packed[text] for text in texts])


def as_rows(packed: list[bytes]) -> Ints:
    return np.frombuffer(b"".join(packed), dtype=np.uint64).reshape(-1, len(SPELLING))


def packed_hashes(text: str) -> bytes:
    features = spelling_features(text)
    # The form's first character only marks its kind.
    stem = features[0][: 1 + STEM_LENGTH]
    return array("Q", map(get_string_id, (*features, stem))).tobytes()


HASHES = StringCache(packed_hashes)


def add_base_parse(table: Ints, base_parse: Parse) -> None:
    """Enter another parser's arcs, for stacking."""
    offsets = base_parse.heads - np.arange(len(base_parse))
    labels = label_ids(base_parse.labels)
    reach = np.zeros_like(offsets)
    np.maximum.at(reach, base_parse.heads, -offsets)
    for column, values in enumerate((offsets, np.sign(offsets), labels, reach), GUIDE_OFFSET):
        table[:, column] = values.astype(np.uint64)
