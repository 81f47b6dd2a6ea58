from ..util.arrays import Bools, Floats, Ints
from ..util.words import Words

def settle_starts(words: Words, start_probability: Floats) -> Floats: ...
def boundary_doubts(
    sent_starts: Ints, start_probability: Floats, begins: Bools
) -> dict[str, Floats]: ...
