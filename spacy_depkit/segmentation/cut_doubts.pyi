from collections.abc import Iterable, Sequence
from typing import Any

from spacy.tokens import Doc

from ..util.arrays import Floats

Context = tuple[str, str, str]

def contexts(doc: Doc) -> list[Context]: ...

class CutDoubts:
    rates: dict[Context, float]
    def __init__(self, rows: Iterable[Sequence[Any]] = ()) -> None: ...
    def get_state(self) -> list[list[Any]]: ...
    @staticmethod
    def learn(judged: Iterable[tuple[Context, bool]]) -> CutDoubts: ...
    def __call__(self, doc: Doc) -> Floats: ...
