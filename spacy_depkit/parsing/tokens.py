"""Fits the words' trees to the Doc's tokens."""

import numpy as np
from spacy.tokens import Doc

from ..segmentation.sentences import token_starts
from ..trees.parse import ROOT, UNSPECIFIED, Parse
from ..util.arrays import Bools, Ints
from ..util.columns import CONTINUES
from ..util.words import Words

CONFIDENCES = ("confidence", "head_confidence")
ARC_PROBABILITIES = (*CONFIDENCES, "head_probability", "label_probability", "marginal")


def no_words() -> Parse:
    return Parse(
        np.zeros(0, dtype=np.intp), [], dict.fromkeys(CONFIDENCES, np.zeros(0, np.float32))
    )


def fit_to_tokens(doc: Doc, words: Words, pieces: Parse, begins: Bools) -> tuple[Parse, Bools]:
    """From the trees of the pieces, a parse of all the tokens, and which start a sentence."""
    starts = token_starts(doc, words, begins & (words.sent_starts != CONTINUES))
    return attach_spaces(
        join_pieces(pieces, words.sent_starts, begins), words.indices, starts
    ), starts


def join_pieces(parse: Parse, sent_starts: Ints, begins: Bools) -> Parse:
    """Where a piece may not start a sentence, hang its root from the sentence's first root."""
    continues = sent_starts[begins] == CONTINUES
    if not continues.any():
        return parse
    roots = np.flatnonzero(parse.heads == np.arange(len(parse)))
    first_roots = np.maximum.accumulate(np.where(continues, 0, roots))
    heads, labels = parse.heads.copy(), list(parse.labels)
    heads[roots] = first_roots
    for root in roots[continues]:
        labels[root] = UNSPECIFIED
    is_guess = heads != parse.heads
    values = {
        name: np.where(is_guess, 0, column) if name in ARC_PROBABILITIES else column
        for name, column in parse.values.items()
    }
    return Parse(heads, labels, values)


def attach_spaces(parse: Parse, indices: Ints, starts: Bools) -> Parse:
    """Widen a parse of the words to all tokens. Whitespace hangs from the nearest word before it
    in its sentence, or else from the first after it. No model chose those arcs or can err on them.
    """
    if len(indices) == len(starts):
        return parse
    tokens = np.arange(len(starts))
    first = np.maximum.accumulate(np.where(starts, tokens, 0))
    padded = np.concatenate([[-1], indices, [-1]])
    following = np.searchsorted(indices, tokens)
    before, after = padded[following], padded[following + 1]
    heads = np.where(
        before >= first, before, np.where((after >= 0) & (first[after] == first), after, first)
    )
    heads[indices] = indices[parse.heads]
    labels = np.where(heads == tokens, ROOT, UNSPECIFIED).astype(object)
    labels[indices] = parse.labels
    values = {name: np.ones(len(tokens), dtype=np.float32) for name in (*parse.values, "is_space")}
    for name, column in values.items():
        column[indices] = parse.values.get(name, 0)
    return Parse(heads, labels.tolist(), values)
