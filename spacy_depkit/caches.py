"""A bounded cache of whatever follows from a string alone."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from spacy.strings import StringStore

Value = TypeVar("Value")

MAX_ENTRIES = 50_000


class StringCache(Generic[Value]):
    """It goes by a string's hash, which is the same in every Vocab and outlives a memory zone.

    Threads may share it. When it is full it starts afresh, and a copy of it starts empty.
    """

    def __init__(self, compute: Callable[[str], Value]) -> None:
        self._compute = compute
        self._values: dict[int, Value] = {}

    def __call__(self, keys: list[int], strings: StringStore) -> list[Value]:
        if len(self._values) > MAX_ENTRIES:
            self.clear()
        values = self._values
        for key in set(keys).difference(values):
            values[key] = self._compute(strings[key])
        return list(map(values.__getitem__, keys))

    def clear(self) -> None:
        self._values = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return StringCache, (self._compute,)
