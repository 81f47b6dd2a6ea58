from ...transitions.scorer import MoveScorer
from ...util.arrays import Floats

SLOTS: int
SHARED_ROWS: int

class NeuralMoveScorer(MoveScorer):
    def __init__(self, table: Floats, weights: Floats, bias: Floats) -> None: ...
