import numpy as np

from ..arrays import Floats, Ints

def category(*parts: np.ndarray) -> Ints: ...
def weighted_sums(
    number_weights: Floats, numbers: Floats, bucket_weights: Floats, buckets: Ints, bias: float
) -> Floats: ...
