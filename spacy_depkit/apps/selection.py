"""Chooses the sentences whose annotation would teach a parser most."""

import heapq
from collections.abc import Iterable
from dataclasses import replace
from statistics import fmean

from ..formats.sentence import Sentence, confidence_of
from ..util.errors import DepkitError

COMMENT = "# mean_confidence ="


def least_sure(
    parsed: Iterable[Sentence],
    *,
    count: int | None = None,
    words: int | None = None,
    min_length: int = 1,
) -> list[Sentence]:
    """Sentences by rising mean confidence, which is falling expected errors per word corrected.

    It stops at `count` sentences, or with the one that reaches `words`, and holds no more than
    those in memory. A sentence that comes again is listed once.
    """
    # The surest of the kept sentences is on top.
    heap: list[tuple[float, int, Sentence]] = []
    kept: set[tuple[str, ...]] = set()
    n_words = 0
    for number, sentence in enumerate(parsed):
        if len(sentence.words) < min_length or tuple(sentence.forms) in kept:
            continue
        heapq.heappush(heap, (-mean_confidence(sentence), -number, sentence))
        kept.add(tuple(sentence.forms))
        n_words += len(sentence.words)
        while (count and len(heap) > count) or (words and n_words - len(heap[0][2].words) >= words):
            *_, surest = heapq.heappop(heap)
            kept.remove(tuple(surest.forms))
            n_words -= len(surest.words)
    return [marked(sentence, -negated) for negated, _, sentence in sorted(heap, reverse=True)]


def mean_confidence(sentence: Sentence) -> float:
    values = [value for value in map(confidence_of, sentence.words) if value is not None]
    if not values:
        raise DepkitError("This pipeline gives no confidence. Run `depkit calibrate` on it.")
    return fmean(values)


def marked(sentence: Sentence, confidence: float) -> Sentence:
    """Out of its order, a sentence no longer starts a document or a paragraph."""
    stale = ("# newdoc", "# newpar", COMMENT)
    comments = [comment for comment in sentence.comments if not comment.startswith(stale)]
    return replace(sentence, comments=[*comments, f"{COMMENT} {confidence:.4f}"])
