import numpy as np
from numpy.typing import ArrayLike, NDArray

def sum_spanning_trees(scores: ArrayLike) -> tuple[float, NDArray[np.float64]]: ...
def sum_spanning_trees_of_batch(
    scores: ArrayLike, lengths: ArrayLike
) -> tuple[NDArray[np.float64], NDArray[np.float64]]: ...
