from ..arrays import Floats
from .state import State
from .system import System

SLOTS: int
SHARED_ROWS: int

class MoveScorer:
    def __init__(self, table: Floats, weights: Floats, bias: Floats) -> None: ...
    def log_probabilities(
        self, system: System, state: State, first_word: int = 0
    ) -> list[float]: ...
