"""Runs a pipeline over a stream of paragraphs or CoNLL-U sentences."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, count
from typing import TypeVar

from spacy.language import Language
from spacy.tokens import Doc

from ..annotations.multiword import multiword_tokens
from ..formats.document_names import name_of
from ..formats.examples import bare_doc
from ..formats.inputs import Item, Paragraph
from ..formats.sentence import ParsedSentence, Rejected, Sentence
from ..formats.writer import text_sentences, with_parse
from ..util.errors import DepkitError
from ..util.terminal import tell
from .vocabulary import memory_zone_for
from .workers import run_tasks

BATCH_CHARACTERS = 30_000
# The id of a sentence of plain text, until its place in the whole stream is known.
UNNUMBERED = "# sent_id = ?"

Result = TypeVar("Result")
# Takes from an item's parsed Doc all that is wanted of it.
Collector = Callable[[Paragraph | Sentence, Doc], list[Result]]


def report(rejected: Rejected) -> None:
    tell(f"Set aside: {rejected.reason}")


def parse_stream(
    nlp: Language,
    items: Iterable[Item],
    n_process: int = 1,
    is_waiting: Callable[[], bool] = lambda: False,
    on_rejected: Callable[[Rejected], None] = report,
    *,
    sentence_confidence: bool = True,
) -> Iterator[ParsedSentence]:
    """Parse paragraphs of text, or sentences on their own words and from FORM alone.

    It is faster without `sentence_confidence`, which leaves `ParsedSentence.confidence` as None.
    """
    numbers, collect = count(1), partial(as_sentences, sentence_confidence)
    items = map(composed, items)
    for parsed in collect_stream(nlp, items, collect, n_process, is_waiting, on_rejected):
        if not parsed.sentence.source and parsed.document is None:
            parsed.sentence.comments[-2] = f"# sent_id = {next(numbers)}"
        yield parsed


def collect_stream(
    nlp: Language,
    items: Iterable[Item],
    collect: Collector[Result],
    n_process: int = 1,
    is_waiting: Callable[[], bool] = lambda: False,
    on_rejected: Callable[[Rejected], None] = report,
) -> Iterator[Result]:
    batches = make_batches(items, BATCH_CHARACTERS, is_waiting)
    for results in run_tasks(nlp, partial(collect_batch, collect), batches, n_process, is_waiting):
        for result in results:
            if isinstance(result, Rejected):
                on_rejected(result)
            else:
                yield result


def composed(item: Item) -> Item:
    """Tokenizers do not split punctuation from a combining mark."""
    if isinstance(item, Paragraph):
        return item._replace(text=unicodedata.normalize("NFC", item.text))
    return item


def make_batches(
    items: Iterable[Item], size: int, is_waiting: Callable[[], bool] = lambda: False
) -> Iterator[list[Item]]:
    """Batches of about `size` characters."""
    batch: list[Item] = []
    filled = 0
    for item in items:
        batch.append(item)
        # Even an empty item takes room.
        filled += 20 + len(item.content if isinstance(item, Rejected) else item.text)
        if filled >= size or is_waiting():
            yield batch
            batch, filled = [], 0
    yield from [batch] if batch else []


def collect_batch(
    collect: Collector[Result], nlp: Language, batch: list[Item]
) -> list[Result | Rejected]:
    """If the pipeline fails on a named document, that is Rejected and the others are parsed."""
    good = [item for item in batch if not isinstance(item, Rejected)]
    results: list[Result | Rejected] = [item for item in batch if isinstance(item, Rejected)]
    try:
        words = (i.text.split() if isinstance(i, Paragraph) else i.forms for i in good)
        # Without the zone, the vocabulary would keep every word that it meets.
        with memory_zone_for(nlp, chain.from_iterable(words)):
            inputs = (
                i.text if isinstance(i, Paragraph) else bare_doc(nlp.vocab, [i]) for i in good
            )
            for item, doc in zip(good, nlp.pipe(inputs), strict=True):
                if not doc.has_annotation("DEP"):
                    raise DepkitError("The pipeline has no parser that sets the tree.")
                results += collect(item, doc)
    except (DepkitError, MemoryError):
        raise
    # Another package's component can fail in any way.
    except Exception as error:
        if len(batch) > 1:
            return [result for item in batch for result in collect_batch(collect, nlp, [item])]
        (item,) = good
        reason = f"{item.place()}: the pipeline failed: {error!r}"
        if isinstance(item, Sentence) or item.document is None:
            raise DepkitError(reason) from error
        return [Rejected(reason, item.text)]
    return results


def as_sentences(
    with_confidence: bool, item: Paragraph | Sentence, doc: Doc
) -> list[ParsedSentence]:
    if isinstance(item, Sentence):
        if len(doc) != len(item.words):
            raise DepkitError(f"{item.place()}: the pipeline merged or split the words.")
        return [
            ParsedSentence(
                with_parse(item, doc), doc[:]._.dep_confidence if with_confidence else None
            )
        ]
    results = []
    for number, (sentence, span) in enumerate(text_sentences(doc, multiword_tokens(doc)), 1):
        add_ids(sentence, item, number)
        confidence = span._.dep_confidence if with_confidence else None
        results.append(ParsedSentence(sentence, confidence, item.document))
    return results


def add_ids(sentence: Sentence, paragraph: Paragraph, number: int) -> None:
    if paragraph.document is None:
        sentence.comments.insert(-1, UNNUMBERED)
        return
    name = paragraph.name or name_of(paragraph.document)
    sentence.comments.insert(-1, f"# sent_id = {name}-{paragraph.number}-{number}")
    if paragraph.number == number == 1:
        sentence.comments.insert(0, f"# newdoc id = {' '.join(str(paragraph.document).split())}")
