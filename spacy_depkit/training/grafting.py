"""Data augmentation: every epoch, phrases are swapped for others that play the same role."""

import random
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import NamedTuple

import numpy as np
from spacy.tokens import Doc, Span, Token
from spacy.training import Example
from spacy.util import registry

from ..trees.structure import is_tree, subtrees
from ..util.arrays import Ints, run_starts
from ..util.columns import CONTINUES, OPEN, STARTS, read_columns, write_columns
from ..util.folds import derived_from

ATTRS = ("ORTH", "SPACY", "DEP", "POS", "TAG", "MORPH", "LEMMA")
PHRASE_HEADS = {"ADJ", "NOUN", "NUM", "PRON", "PROPN", "VERB"}
MARKERS = {"ADP", "CCONJ", "CONJ", "PART", "PUNCT", "SCONJ"}

Batcher = Callable[[Iterable[Example]], Iterable[list[Example]]]


class Tree(NamedTuple):
    """A sentence as a row for each of ATTRS, with its heads."""

    columns: Ints
    heads: Ints


class Phrase(NamedTuple):
    tree: Tree
    start: int
    end: int
    top: int
    role: Hashable


@registry.batchers("spacy-depkit.GraftingBatcher.v1")
def create_grafting_batcher(batcher: Batcher, rate: float) -> Batcher:
    """Replace one phrase in a share `rate` of the sentences, then batch them with `batcher`.

    This is a batcher because only a batcher sees the whole corpus anew in each epoch. Streamed
    corpora, and Examples with partial trees, misaligned tokens, entities, spans or categories,
    pass through as they are.
    """
    pool = PhrasePool([])

    def graft_and_batch(examples: Iterable[Example]) -> Iterable[list[Example]]:
        nonlocal pool
        if not (rate and isinstance(examples, list)):
            return batcher(examples)
        if pool.examples is not examples:
            pool = PhrasePool(examples)
        return batcher(pool.vary(example, rate) for example in examples)

    return graft_and_batch


class PhrasePool:
    """A corpus's phrases, by the Example they are in and by role."""

    def __init__(self, examples: list[Example]) -> None:
        self.examples = examples
        self.sentences: dict[Example, list[tuple[Tree, list[Phrase]]]] = {}
        self.by_role: dict[Hashable, list[Phrase]] = defaultdict(list)
        # A resumed run has to graft as an unbroken one, whichever epoch's order it meets first.
        for example in filter(is_plain, sorted(dict.fromkeys(examples), key=in_fixed_order)):
            spans = list(example.reference.sents)
            trees = list(read_trees(example.reference, spans))
            if all(is_tree(tree.heads) for tree in trees):
                phrases = list(map(find_phrases, spans, trees))
                self.sentences[example] = list(zip(trees, phrases, strict=True))
                for phrase in (phrase for found in phrases for phrase in found):
                    self.by_role[phrase.role].append(phrase)

    def vary(self, example: Example, rate: float) -> Example:
        if example not in self.sentences:
            return example
        trees = []
        for tree, phrases in self.sentences[example]:
            if phrases and random.random() < rate:
                old = random.choice(phrases)
                tree = graft(old, random.choice(self.by_role[old.role]))
            trees.append(tree)
        return derived_from(example, as_example(trees, example))


def in_fixed_order(example: Example) -> bytes:
    return example.reference.to_array(["ORTH", "HEAD", "DEP"]).tobytes()


def is_plain(example: Example) -> bool:
    doc = example.reference
    return (
        len(doc) > 0
        and doc.has_annotation("DEP", require_complete=True)
        and not (doc.has_annotation("ENT_IOB") or doc.spans or doc.cats)
        and np.array_equal(doc.to_array("ORTH"), example.predicted.to_array("ORTH"))
    )


def read_trees(doc: Doc, sentences: list[Span]) -> Iterator[Tree]:
    columns, offsets = read_columns(doc, *ATTRS), doc.to_array("HEAD").astype(np.int64)
    for span in sentences:
        rows = slice(span.start, span.end)
        yield Tree(columns[:, rows], offsets[rows] + np.arange(len(span)))


def find_phrases(sentence: Span, tree: Tree) -> list[Phrase]:
    """The subtrees of content words that have no gaps, except the whole sentence."""
    return [
        Phrase(tree, min(words), max(words) + 1, top, (role_of(token), min(words) == 0))
        for top, (token, words) in enumerate(zip(sentence, subtrees(tree.heads), strict=True))
        if token.pos_ in PHRASE_HEADS and max(words) - min(words) + 1 == len(words) < len(sentence)
    ]


def role_of(token: Token) -> Hashable:
    """Phrases that agree in all of this can replace each other, in grammar if not in sense."""
    markers = tuple(child.lower for child in token.children if child.pos_ in MARKERS)
    attachment = token.dep, token.head.pos, token.head.i > token.i
    # Another Vocab might lack the phrase's strings.
    return *attachment, token.pos, str(token.morph), markers, id(token.vocab)


def graft(old: Phrase, new: Phrase) -> Tree:
    """The tree of `old`, with `new` in its place."""
    columns, heads = old.tree
    heads = np.where(heads >= old.end, heads + (new.end - new.start) - (old.end - old.start), heads)
    inner = new.tree.heads[new.start : new.end] - new.start + old.start
    inner[new.top - new.start] = heads[old.top]
    inserted = new.tree.columns[:, new.start : new.end]
    return Tree(
        np.hstack([columns[:, : old.start], inserted, columns[:, old.end :]]),
        np.concatenate([heads[: old.start], inner, heads[old.end :]]),
    )


def as_example(trees: list[Tree], original: Example) -> Example:
    orths, spaces, *tags = np.hstack([tree.columns for tree in trees])
    offsets = np.concatenate([tree.heads - np.arange(len(tree.heads)) for tree in trees])
    vocab = original.predicted.vocab
    words = [vocab.strings[orth] for orth in orths.tolist()]
    predicted = Doc(vocab, words=words, spaces=(spaces != 0).tolist())
    annotation = dict(zip(ATTRS[2:], tags, strict=True))
    reference = write_columns(predicted.copy(), HEAD=offsets, **annotation)
    return Example(write_columns(predicted, SENT_START=given_starts(trees, original)), reference)


def given_starts(trees: list[Tree], original: Example) -> Ints:
    """The boundaries that the original gives away, moved onto the new sentences."""
    presets = original.predicted.to_array("SENT_START").astype(np.int64)
    lengths = np.array([len(tree.heads) for tree in trees])
    starts = np.full(lengths.sum(), CONTINUES if CONTINUES in presets else OPEN)
    starts[run_starts(lengths)] = presets[original.reference.to_array("SENT_START") == STARTS]
    return starts
