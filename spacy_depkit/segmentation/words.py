"""A Doc's words, with all that is known of its sentence starts before a model reads it."""

from collections.abc import Sequence

import numpy as np
from spacy.tokens import Doc

from ..util.arrays import Ints
from ..util.columns import OPEN, STARTS, read_columns, write_columns
from ..util.words import FORMS, Words, read_words, recall
from .layout import layout_starts

# What a tok2vec may read beyond the lexeme.
TOKEN_ATTRS = ["NORM", "LEMMA", "POS", "TAG", "MORPH", "ENT_IOB", "ENT_TYPE"]


def find_words(doc: Doc) -> Words:
    """Where the preset sentence starts leave it open, the text's layout may decide."""
    words = read_words(doc)
    if recall(doc) or len(words.indices) in (0, len(doc)):
        return words
    starts = words.sent_starts
    return words._replace(
        sent_starts=np.where(starts == OPEN, layout_starts(doc, words.indices), starts)
    )


def known_starts(docs: Sequence[Doc]) -> Ints:
    """The `sent_starts` of the Docs' words."""
    return np.concatenate([find_words(doc).sent_starts for doc in docs])


def with_starts(doc: Doc, starts: Ints) -> Doc:
    """A copy of the Doc in which the tokens at `starts` begin sentences too."""
    presets = doc.to_array("SENT_START")
    presets[starts] = STARTS
    return write_columns(doc.copy(), SENT_START=presets)


def words_only(doc: Doc, words: Words) -> Doc:
    attrs = read_columns(doc, *TOKEN_ATTRS)[:, words.indices]
    # A line break after a word counts as the space it stands for.
    spaces = (~words.touches_next).tolist()
    copy = Doc(doc.vocab, words=FORMS(words.orths, doc.vocab.strings), spaces=spaces)
    return write_columns(
        copy, SENT_START=words.sent_starts, **dict(zip(TOKEN_ATTRS, attrs, strict=True))
    )
