from ..util.arrays import Floats
from .scorer import MoveScorer
from .state import State
from .system import System

def greedy_search(system: System, scorer: MoveScorer, first_word: int, n_words: int) -> State: ...
def beam_search(
    system: System,
    scorer: MoveScorer,
    first_word: int,
    n_words: int,
    width: int,
    arc_scores: Floats | None = None,
) -> list[State]: ...
