from ...transitions.scorer import MoveScorer
from ...util.arrays import Floats
from .features import Extractor

class LinearMoveScorer(MoveScorer):
    def __init__(self, extractor: Extractor, weights: Floats, is_global: bool) -> None: ...
