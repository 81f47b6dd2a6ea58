from ...arrays import Floats
from ...transitions.scorer import MoveScorer

SLOTS: int
SHARED_ROWS: int

class NeuralMoveScorer(MoveScorer):
    def __init__(self, table: Floats, weights: Floats, bias: Floats) -> None: ...
