from numpy.typing import ArrayLike

from ...util.arrays import Floats, Ints
from .pairs import Pairs

def best_second_order_tree(scores: ArrayLike, pairs: Pairs) -> Ints: ...
def sum_second_order_trees(scores: ArrayLike, pairs: Pairs) -> tuple[float, Floats, Pairs]: ...
