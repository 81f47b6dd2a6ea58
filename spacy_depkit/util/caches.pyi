from collections.abc import Callable
from typing import Generic, TypeVar

from spacy.strings import StringStore

from .arrays import Ints

_Value = TypeVar("_Value")

MAX_ENTRIES: int

class StringCache(Generic[_Value]):
    def __init__(self, compute: Callable[[str], _Value]) -> None: ...
    def __call__(self, keys: Ints, strings: StringStore) -> list[_Value]: ...
    def clear(self) -> None: ...
