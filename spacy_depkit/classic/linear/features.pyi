from ...util.arrays import Ints
from .templates import Program

KINDS: tuple[str, ...]
MAX_ATOMS: int
ABSENT: int
NONE: int
ROOT: int

class Extractor:
    width: int
    def __init__(
        self, program: Program, bits: int, words: Ints, lengths: Ints, pair_bands: Ints
    ) -> None: ...
    def __call__(self, *columns: Ints) -> Ints: ...

def pair_keys(heads: Ints, words: Ints, distances: Ints) -> Ints: ...
def store_bands(keys: Ints, bands: Ints) -> Ints: ...
