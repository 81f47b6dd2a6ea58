"""Runs a pipeline over a stream of text or CoNLL-U."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from spacy.language import Language
from spacy.tokens import Doc, Span

from ..errors import DepkitError
from .examples import bare_doc
from .sentence import Sentence
from .writer import text_sentences, with_parse

BATCH_SIZE = 64


class Parsed(NamedTuple):
    """One sentence as CoNLL-U, and the span it came from. Comments on their own have no span."""

    sentence: Sentence
    span: Span | None


def parse_paragraphs(
    nlp: Language, texts: Iterable[str], n_process: int = 1, is_waiting: Callable[[], bool] = bool
) -> Iterator[Parsed]:
    number = 1
    for doc in run(nlp, texts, n_process, is_waiting):
        for sentence, span in text_sentences(doc, number):
            number += 1
            yield Parsed(sentence, span)


def parse_sentences(
    nlp: Language,
    sentences: Iterable[Sentence],
    n_process: int = 1,
    is_waiting: Callable[[], bool] = bool,
) -> Iterator[Parsed]:
    """Parse each sentence on its own words, from FORM alone."""
    pending: deque[Sentence] = deque()

    def docs() -> Iterator[Doc]:
        for sentence in sentences:
            pending.append(sentence)
            yield bare_doc(nlp.vocab, [sentence])

    for doc in run(nlp, docs(), n_process, is_waiting):
        sentence = pending.popleft()
        if len(doc) != len(sentence.words):
            raise DepkitError(f"{sentence.place()}: the pipeline merged or split the words.")
        yield Parsed(with_parse(sentence, doc), doc[:] if len(doc) else None)


def run(
    nlp: Language, inputs: Iterable[str | Doc], n_process: int, is_waiting: Callable[[], bool]
) -> Iterator[Doc]:
    """Like `nlp.pipe`, but a batch ends early when more input would have to be waited for."""
    if n_process > 1:
        docs = nlp.pipe(inputs, batch_size=BATCH_SIZE, n_process=n_process)
    else:
        docs = (doc for batch in batches(inputs, is_waiting) for doc in nlp.pipe(batch))
    for doc in docs:
        if not doc.has_annotation("DEP"):
            raise DepkitError("The pipeline has no parser that sets the tree.")
        yield doc


def batches(
    inputs: Iterable[str | Doc], is_waiting: Callable[[], bool]
) -> Iterator[list[str | Doc]]:
    batch = []
    for item in inputs:
        batch.append(item)
        if len(batch) == BATCH_SIZE or is_waiting():
            yield batch
            batch = []
    yield batch
