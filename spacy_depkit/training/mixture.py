"""Draws training Examples from several treebanks, the small ones more than their size says."""

import math
import random
from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np
from spacy.language import Language
from spacy.training import Example
from spacy.training.batchers import minibatch_by_words

from ..formats.sentence import Sentence
from .restyling import SENTENCES_PER_DOC, restyled_examples
from .treebanks import Treebank

# A treebank's share goes with this power of its size.
SIZE_EXPONENT = 0.6
PART_WORDS = 100_000
# The encoder is slow on fewer words at once, and a batch should still mix a few treebanks.
RUN_WORDS = 250


class Mixture:
    """An epoch has as many words as all the treebanks together."""

    def __init__(self, pipelines: Sequence[Language], treebanks: Sequence[Treebank]) -> None:
        self.pipelines, self.treebanks = pipelines, treebanks
        sizes = np.array([sum(len(s.words) for s in own.train) for own in treebanks])
        shares = sizes**SIZE_EXPONENT * [treebank.weight for treebank in treebanks]
        self.n_parts = math.ceil(sizes.sum() / PART_WORDS)
        # How many times one part goes through each treebank.
        self.passes = shares / shares.sum() * sizes.sum() / self.n_parts / sizes

    def part(self, nlp: Language, gold: Sequence[Example], number: int) -> list[Example]:
        runs: list[list[Example]] = []
        for own, treebank, passes in zip(self.pipelines, self.treebanks, self.passes, strict=True):
            sentences = list(stretch(treebank.train, number * passes, (number + 1) * passes))
            stock_tokens = own.config["corpora"]["train"].get("stock_tokens", 0.0)
            examples = restyled_examples(own, sentences, stock_tokens)
            runs += minibatch_by_words(examples, RUN_WORDS)
        random.shuffle(runs)
        return list(chain.from_iterable(runs))


def stretch(sentences: Sequence[Sentence], start: float, end: float) -> Iterator[Sentence]:
    """Of endless passes, each with its own order of Docs, what lies between two numbers of them."""
    size = SENTENCES_PER_DOC
    n_docs = math.ceil(len(sentences) / size)
    for number in range(math.floor(start), math.ceil(end)):
        order = random.Random(number).sample(range(n_docs), n_docs)
        first, last = (max(0, round((edge - number) * n_docs)) for edge in (start, end))
        for doc in order[first:last]:
            # Each pass cuts the Docs in other places.
            yield from (sentences[(doc * size + number + i) % len(sentences)] for i in range(size))
