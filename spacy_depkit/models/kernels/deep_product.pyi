from collections.abc import Callable

from ...util.arrays import Floats

ROWS_AT_ONCE: int

def has_byte_products() -> bool: ...

class DeepWeights:
    def __init__(
        self, W: Floats, b: Floats | None = None, *, bits: int, sample: Floats | None = None
    ) -> None: ...
    def __call__(self, X: Floats, spread: Callable = ...) -> Floats: ...
