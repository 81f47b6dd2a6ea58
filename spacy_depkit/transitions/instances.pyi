from collections.abc import Iterator

from ..util.arrays import Bools, Ints
from .scorer import MoveScorer
from .state import State
from .system import System

def collect_instances(
    system: System, scorer: MoveScorer, first_word: int, heads: Ints, is_known: Bools, dynamic: bool
) -> tuple[Ints, Bools, Bools]: ...
def early_mistakes(
    system: System, scorer: MoveScorer, first_word: int, heads: Ints, is_known: Bools, width: int
) -> Iterator[tuple[list[State], list[State]]]: ...
