from ...arrays import Floats

PANEL_WIDTH: int

def affine(X: Floats, W: Floats, b: Floats, *, exact: bool) -> Floats: ...
