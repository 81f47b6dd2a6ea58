"""Keeps the vocabulary bounded, without the cost of meeting every word anew in every batch.

Inside a memory zone spaCy's tokenizer adds nothing to its cache, and new lexemes last only until
the zone ends. So words that recur are tokenized once outside it, up to a fixed number of them.
"""

from collections import Counter
from collections.abc import Iterable
from contextlib import AbstractContextManager
from typing import Any
from weakref import WeakKeyDictionary

from spacy.language import Language

MAX_KEPT = 30_000
MAX_COUNTED = 50_000
MAX_WORD_LENGTH = 40


class RecurringWords:
    def __init__(self) -> None:
        self.kept: set[str] = set()
        self.counts: Counter[str] = Counter()

    def admit(self, words: Iterable[str]) -> list[str]:
        """Those that have now come for the second time, while there is room."""
        if len(self.kept) >= MAX_KEPT:
            return []
        if len(self.counts) > MAX_COUNTED:
            self.counts.clear()
        new = [word for word in words if word not in self.kept and len(word) <= MAX_WORD_LENGTH]
        self.counts.update(new)
        recurring = [word for word in dict.fromkeys(new) if self.counts[word] > 1]
        admitted = recurring[: MAX_KEPT - len(self.kept)]
        self.kept.update(admitted)
        return admitted


recurring_words: WeakKeyDictionary[Language, RecurringWords] = WeakKeyDictionary()


def memory_zone_for(nlp: Language, words: Iterable[str]) -> AbstractContextManager[Any]:
    """A memory zone in which to process a text, given as the strings between its spaces."""
    if nlp not in recurring_words:
        recurring_words[nlp] = RecurringWords()
        if hasattr(nlp.tokenizer, "max_cache_size"):
            nlp.tokenizer.max_cache_size += MAX_KEPT
    # One at a time, because the tokenizer caches nothing after a text's first special case.
    for word in recurring_words[nlp].admit(words):
        nlp.tokenizer(word)
    return nlp.memory_zone()
