import numpy as np
from numpy.typing import ArrayLike, NDArray

def sum_spanning_trees(scores: ArrayLike) -> tuple[float, NDArray[np.float64]]: ...
