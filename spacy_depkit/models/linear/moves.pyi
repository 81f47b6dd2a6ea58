from ...arrays import Floats
from ...transitions.scorer import MoveScorer
from .features import Extractor

class LinearMoveScorer(MoveScorer):
    def __init__(self, extractor: Extractor, weights: Floats, is_global: bool) -> None: ...
