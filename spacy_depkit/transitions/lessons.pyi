from ..arrays import Bools, Ints
from .scorer import MoveScorer
from .system import System

def collect_lessons(
    system: System, scorer: MoveScorer, first_word: int, heads: Ints, is_known: Bools, dynamic: bool
) -> tuple[Ints, Bools, Bools]: ...
