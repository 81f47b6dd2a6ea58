import numpy as np
from numpy.typing import ArrayLike, NDArray

def best_spanning_tree(scores: ArrayLike) -> NDArray[np.intp]: ...
