from ..arrays import Floats, Ints

STATE_MULTIPLE: int

def affine(X: Floats, W: Floats, b: Floats) -> Floats: ...

class Recurrence:
    outputs: Floats
    def __init__(self, gates: Floats, U: Floats, sizes: Ints) -> None: ...
    def backprop(self, d_outputs: Floats) -> tuple[Floats, Floats]: ...
