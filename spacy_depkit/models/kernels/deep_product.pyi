from collections.abc import Callable, Iterable

import numpy as np

from ...util.arrays import Floats

ROWS_AT_ONCE: int

def has_byte_products() -> bool: ...

class DeepWeights:
    def __init__(
        self, W: Floats, b: Floats | None = None, *, bits: int, sample: Floats | None = None
    ) -> None: ...
    def __call__(self, X: Floats, spread: Callable = ..., out: Floats | None = None) -> Floats: ...
    def to_arrays(self) -> list[np.ndarray]: ...
    @staticmethod
    def from_arrays(arrays: Iterable[np.ndarray]) -> DeepWeights: ...
