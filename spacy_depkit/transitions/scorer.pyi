from collections.abc import Sequence

from ..util.arrays import Ints
from .state import State
from .system import System

class MoveScorer:
    is_global: bool
    def log_probabilities(
        self, system: System, state: State, first_word: int = 0
    ) -> list[float]: ...
    def features_of(self, system: System, states: Sequence[State], first_word: int) -> Ints: ...
