"""Decides where sentences start, and fits the words' trees to the Doc's tokens."""

import numpy as np
from spacy.tokens import Doc

from ..arrays import Bools, Floats, Ints, run_lengths, run_slices
from ..columns import CONTINUES, OPEN, STARTS
from ..models.words import Words
from ..trees.parse import ROOT, UNSPECIFIED, Parse

CONFIDENCES = ("confidence", "head_confidence")
ARC_PROBABILITIES = (*CONFIDENCES, "head_probability", "label_probability", "marginal")


def cut_pieces(
    sent_starts: Ints, start_probability: Floats, max_length: int, threshold: float = 0.5
) -> Bools:
    """Which words begin a piece to be parsed: a sentence, or part of one that is too long."""
    begins = (sent_starts == STARTS) | ((sent_starts == OPEN) & (start_probability > threshold))
    lengths = run_lengths(begins)
    if lengths.max(initial=0) > max_length:
        suitability = start_probability + (sent_starts == OPEN)
        for sentence in run_slices(lengths):
            start = sentence.start
            while sentence.stop - start > max_length:
                earliest = start + (max_length + 1) // 2
                start = earliest + suitability[earliest : start + max_length + 1].argmax()
                begins[start] = True
    return begins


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


def token_starts(doc: Doc, words: Words, starts_sentence: Bools) -> Bools:
    """Which tokens start a sentence. Whitespace stays with the sentence before, unless preset."""
    starts = doc.to_array("SENT_START") == STARTS
    starts[:1] = True
    if len(words.indices) == len(doc):
        return starts | starts_sentence
    is_started = np.diff(np.cumsum(starts)[words.indices], prepend=0) > 0
    starts[words.indices[starts_sentence & ~is_started]] = True
    return starts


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
