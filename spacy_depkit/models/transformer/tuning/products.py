"""PyTorch's tensors on the package's integer kernels."""

from typing import Any

import torch
from torch import Tensor

from ...kernels.deep_product import ROWS_AT_ONCE, DeepWeights
from ..threads import spread


def multiply(weights: DeepWeights, rows: Tensor) -> Tensor:
    shared = spread() if len(rows) >= 2 * ROWS_AT_ONCE else map
    return torch.from_numpy(weights(rows.contiguous().numpy(), shared))


class FrozenProduct(torch.autograd.Function):
    """A product by weights that never change, so they and their transpose are packed only once."""

    @staticmethod
    def forward(ctx: Any, rows: Tensor, weights: DeepWeights, transposed: DeepWeights) -> Tensor:
        ctx.transposed = transposed
        return multiply(weights, rows.detach())

    @staticmethod
    def backward(ctx: Any, d_rows: Tensor) -> tuple[Tensor, None, None]:
        return multiply(ctx.transposed, d_rows), None, None
