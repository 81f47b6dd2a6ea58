"""A Doc as the models see it: its words, without whitespace tokens, and known sentence starts."""

import re
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ..arrays import Floats, Ints
from ..columns import OPEN, STARTS, read_columns, write_columns

LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028]")
PARAGRAPH_BREAK = re.compile("[\f\u2029]")
# What a tok2vec may read beyond the lexeme.
TOKEN_ATTRS = ["NORM", "LEMMA", "POS", "TAG", "MORPH", "ENT_IOB", "ENT_TYPE"]


class Words(NamedTuple):
    """The index of each word in the Doc, and whether it STARTS or CONTINUES a sentence."""

    indices: Ints
    sent_starts: Ints


def find_words(doc: Doc) -> Words:
    """Read the preset sentence starts. Where they leave it open, a blank line is one too."""
    is_space, presets = read_columns(doc, "IS_SPACE", "SENT_START").astype(np.int64)
    indices = np.flatnonzero(is_space == 0)
    sent_starts = presets[indices]
    if len(indices) < len(doc):
        for word in (np.flatnonzero(np.diff(indices) > 1) + 1).tolist():
            gap = slice(indices[word - 1] + 1, indices[word])
            if STARTS in presets[gap] or (
                sent_starts[word] == OPEN and is_blank_line(doc[gap].text)
            ):
                sent_starts[word] = STARTS
    sent_starts[:1] = STARTS
    return Words(indices, sent_starts)


def is_blank_line(whitespace: str) -> bool:
    return len(LINE_BREAK.findall(whitespace)) > 1 or bool(PARAGRAPH_BREAK.search(whitespace))


def with_starts(doc: Doc, starts: Ints) -> Doc:
    """A copy of the Doc in which the tokens at `starts` begin sentences too."""
    presets = doc.to_array("SENT_START")
    presets[starts] = STARTS
    return write_columns(doc.copy(), SENT_START=presets)


def without_spaces(tok2vec: Model) -> Model[list[Doc], list[Floats]]:
    """Hide whitespace tokens from `tok2vec`. Their own vectors are zero."""
    return Model(
        "without_spaces",
        forward,
        init=init,
        layers=[tok2vec],
        dims={"nO": tok2vec.maybe_get_dim("nO")},
    )


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[list[Floats], Callable]:
    tok2vec = model.layers[0]
    # A listener only hands on vectors that were computed from the whole Doc.
    is_listener = any(hasattr(node, "upstream_name") for node in tok2vec.walk())
    spaced = {i: find_words(doc) for i, doc in enumerate(docs) if doc.to_array("IS_SPACE").any()}
    if is_listener or not spaced:
        return tok2vec(docs, is_train)
    visible = [words_only(doc, spaced[i]) if i in spaced else doc for i, doc in enumerate(docs)]
    vectors, backprop_vectors = tok2vec(visible, is_train)
    for i, words in spaced.items():
        padded = np.zeros((len(docs[i]), vectors[i].shape[1]), dtype=np.float32)
        padded[words.indices] = vectors[i]
        vectors[i] = padded

    def backprop(d_vectors: list[Floats]) -> list[Doc]:
        return backprop_vectors(
            [d[spaced[i].indices] if i in spaced else d for i, d in enumerate(d_vectors)]
        )

    return vectors, backprop


def words_only(doc: Doc, words: Words) -> Doc:
    orths, spaces, *attrs = read_columns(doc, "ORTH", "SPACY", *TOKEN_ATTRS)[:, words.indices]
    # A line break after a word counts as the space it stands for.
    is_before_gap = np.diff(words.indices, append=len(doc)) > 1
    texts = [doc.vocab.strings[orth] for orth in orths.tolist()]
    copy = Doc(doc.vocab, words=texts, spaces=((spaces != 0) | is_before_gap).tolist())
    return write_columns(
        copy, SENT_START=words.sent_starts, **dict(zip(TOKEN_ATTRS, attrs, strict=True))
    )


def init(model: Model, X: list[Doc] | None = None, Y: list[Floats] | None = None) -> None:
    model.layers[0].initialize(X=X)
