from ..arrays import Floats

SLOTS: int
SHARED_ROWS: int

class MoveScorer:
    def __init__(self, table: Floats, weights: Floats, bias: Floats) -> None: ...
