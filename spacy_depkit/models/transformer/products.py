"""PyTorch's tensors on the package's integer kernels."""

from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from typing import Any

import torch
from torch import Tensor

from ..kernels.deep_product import ROWS_AT_ONCE, DeepWeights


def multiply(weights: DeepWeights, rows: Tensor) -> Tensor:
    """On as many threads as PyTorch may use."""
    n_threads = torch.get_num_threads()
    is_shared = n_threads > 1 and len(rows) >= 2 * ROWS_AT_ONCE
    spread = thread_pool(n_threads).map if is_shared else map
    return torch.from_numpy(weights(rows.contiguous().numpy(), spread))


@lru_cache(maxsize=1)
def thread_pool(n_threads: int) -> ThreadPoolExecutor:
    """Threads are slow to start."""
    return ThreadPoolExecutor(n_threads)


class FrozenProduct(torch.autograd.Function):
    """A product by weights that never change, so they and their transpose are packed only once."""

    @staticmethod
    def forward(ctx: Any, rows: Tensor, weights: DeepWeights, transposed: DeepWeights) -> Tensor:
        ctx.transposed = transposed
        return multiply(weights, rows.detach())

    @staticmethod
    def backward(ctx: Any, d_rows: Tensor) -> tuple[Tensor, None, None]:
        return multiply(ctx.transposed, d_rows), None, None
