"""Runs a pipeline over a stream of paragraphs or CoNLL-U sentences."""

import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from itertools import count
from typing import NamedTuple

from spacy.language import Language

from ..errors import DepkitError
from .examples import bare_doc
from .sentence import Sentence
from .writer import text_sentences, with_parse

BATCH_SIZE = 64

Batch = list[str | Sentence]


class Parsed(NamedTuple):
    """A sentence with its tree, and the probability that all of the tree is right."""

    sentence: Sentence
    confidence: float | None


def parse_stream(
    nlp: Language,
    inputs: Iterable[str | Sentence],
    n_process: int = 1,
    is_waiting: Callable[[], bool] = lambda: False,
) -> Iterator[Parsed]:
    """Parse paragraphs of text, or sentences on their own words and from FORM alone.

    `is_waiting` says that the next input is not there yet, so what has come should be parsed now.
    """
    batches = make_batches(inputs, is_waiting)
    if n_process > 1:
        results = in_processes(nlp, batches, n_process, is_waiting)
    else:
        results = (parse_batch(nlp, batch) for batch in batches)
    numbers = count(1)
    for parsed in (parsed for batch in results for parsed in batch):
        if not parsed.sentence.source:
            parsed.sentence.comments.insert(-1, f"# sent_id = {next(numbers)}")
        yield parsed


def make_batches(
    inputs: Iterable[str | Sentence], is_waiting: Callable[[], bool]
) -> Iterator[Batch]:
    batch: Batch = []
    for item in inputs:
        batch.append(item)
        if len(batch) == BATCH_SIZE or is_waiting():
            yield batch
            batch = []
    yield batch


def parse_batch(nlp: Language, batch: Batch) -> list[Parsed]:
    docs = nlp.pipe(
        item if isinstance(item, str) else bare_doc(nlp.vocab, [item]) for item in batch
    )
    results = []
    for item, doc in zip(batch, docs, strict=True):
        if not doc.has_annotation("DEP"):
            raise DepkitError("The pipeline has no parser that sets the tree.")
        if isinstance(item, str):
            results += [Parsed(found, span._.dep_confidence) for found, span in text_sentences(doc)]
        elif len(doc) == len(item.words):
            results.append(Parsed(with_parse(item, doc), doc[:]._.dep_confidence))
        else:
            raise DepkitError(f"{item.place()}: the pipeline merged or split the words.")
    return results


def in_processes(
    nlp: Language, batches: Iterable[Batch], n_process: int, is_waiting: Callable[[], bool]
) -> Iterator[list[Parsed]]:
    """The workers of `nlp.pipe` would hang if the reader stopped early, and lose errors' types."""
    pending: deque[Future] = deque()
    try:
        with ProcessPoolExecutor(n_process, initializer=start_worker, initargs=(nlp,)) as pool:
            for batch in batches:
                pending.append(pool.submit(parse_in_worker, batch))
                while len(pending) > (0 if is_waiting() else 2 * n_process):
                    yield pending.popleft().result()
            yield from (future.result() for future in pending)
    except BrokenExecutor as error:
        raise DepkitError("A worker process died, perhaps for lack of memory.") from error


worker_pipeline: Language


def start_worker(nlp: Language) -> None:
    global worker_pipeline
    worker_pipeline = nlp
    # Ctrl-C reaches every process, and the parent deals with it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)


def parse_in_worker(batch: Batch) -> list[Parsed]:
    return parse_batch(worker_pipeline, batch)
