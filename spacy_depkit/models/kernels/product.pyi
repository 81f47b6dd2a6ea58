from ...util.arrays import Floats

PANEL_WIDTH: int

class Weights:
    def __init__(self, W: Floats, b: Floats | None = None, *, bits: int) -> None: ...
    def __call__(self, X: Floats) -> Floats: ...
