import numpy as np
from numpy.typing import ArrayLike, NDArray

def spanning_marginals(scores: ArrayLike) -> NDArray[np.float64]: ...
