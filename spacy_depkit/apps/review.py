"""What the page for corrections offers for each word: other heads, and likely labels."""

from collections.abc import Iterator, Sequence

import numpy as np
from spacy.language import Language
from spacy.tokens import Doc

from ..components.parser import Parser
from ..components.pipeline import find_pipe, last_tree_setter
from ..display.review import Choice, Offer
from ..formats.examples import bare_doc
from ..formats.sentence import Sentence
from ..parsing.families import NEURAL

N_HEADS = N_LABELS = 3


def offers(nlp: Language, sentences: Sequence[Sentence]) -> Iterator[Offer]:
    parser = find_pipe(nlp, last_tree_setter(nlp))
    docs = nlp.pipe(bare_doc(nlp.vocab, [sentence]) for sentence in sentences)
    for sentence, doc in zip(sentences, docs, strict=True):
        heads = likely_heads(sentence, doc)
        ranks = np.array(
            [[own[min(rank, len(own) - 1)] for own in heads] for rank in range(N_HEADS)]
        )
        labels = likely_labels(parser, doc, ranks)
        choices = [
            [Choice(0 if head == i else head + 1, labels[rank][i]) for rank, head in enumerate(own)]
            for i, own in enumerate(heads)
        ]
        yield Offer(sentence, choices)


def likely_heads(sentence: Sentence, doc: Doc) -> list[list[int]]:
    """The present one first. Parsed alone, the sentence may have got another."""
    if len(doc) != len(sentence.words):
        return [[head] for head in sentence.heads]
    others = ([token.head, *(head for head, _ in token._.runner_up_heads or ())] for token in doc)
    found = zip(sentence.heads, others, strict=True)
    return [list(dict.fromkeys([head, *(t.i for t in own)]))[:N_HEADS] for head, own in found]


def likely_labels(parser: object, doc: Doc, ranks: np.ndarray) -> list[list[list[str]]]:
    """For each row of heads, and each word. Only a neural parser labels an arc on its own."""
    n_words = ranks.shape[1]
    is_neural = isinstance(parser, Parser) and parser.search.family is NEURAL
    if isinstance(parser, Parser) and is_neural and n_words == len(doc) <= parser.max_length:
        words, indices = parser.encode_sentence(doc)
        if len(indices) == n_words:
            return [parser.tree_finder.best_labels(words.vectors, row, N_LABELS) for row in ranks]
    return [[[] for _ in row] for row in ranks]
