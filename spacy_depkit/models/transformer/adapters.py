"""Low-rank adapters (LoRA) on a frozen model's matrices."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache, partial
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn

from ..heap import page_out
from ..kernels.deep_product import ROWS_AT_ONCE, DeepWeights


class AdaptedLinear(nn.Module):
    """Prediction uses the sum of the frozen matrix and its change, so the adapter costs no time.
    The sum is a copy: merging in place, as `peft` does, would not undo exactly."""

    def __init__(self, frozen: nn.Linear, rank: int) -> None:
        super().__init__()
        self.weight, self.bias = frozen.weight, frozen.bias
        self.down = nn.Parameter(torch.zeros(rank, frozen.in_features))
        self.up = nn.Parameter(torch.zeros(frozen.out_features, rank))
        self.merged: Callable[[Tensor], Tensor] | None = None
        # If so, `merged` has 8-bit weights, scaled to suit the first inputs that it gets.
        self.rounds = False

    def forward(self, X: Tensor) -> Tensor:
        if not torch.is_grad_enabled():
            self.merged = self.merged or self._merge(X)
            return self.merged(X)
        rows = X.reshape(-1, X.shape[-1])
        Y = nn.functional.linear(rows, self.weight, self.bias)
        return Y.addmm_(rows @ self.down.T, self.up.T).view(*X.shape[:-1], -1)

    def _merge(self, X: Tensor) -> Callable[[Tensor], Tensor]:
        weight = torch.addmm(self.weight, self.up, self.down)
        if not self.rounds:
            return partial(nn.functional.linear, weight=weight, bias=self.bias)
        page_out(self.weight.numpy())
        bias = None if self.bias is None else self.bias.numpy()
        return partial(multiply, DeepWeights(weight.numpy().T, bias, X.flatten(0, -2).numpy()))

    def randomize(self) -> None:
        """The change starts at zero, and in a random subspace."""
        bound = self.down.shape[1] ** -0.5
        self.down.data.copy_(torch.from_numpy(np.random.uniform(-bound, bound, self.down.shape)))


def multiply(weights: DeepWeights, X: Tensor) -> Tensor:
    """On as many threads as PyTorch may use."""
    rows = X.flatten(0, -2).contiguous().numpy()
    n_threads = torch.get_num_threads()
    is_shared = n_threads > 1 and len(rows) >= 2 * ROWS_AT_ONCE
    Y = weights(rows, thread_pool(n_threads).map if is_shared else map)
    return torch.from_numpy(Y).unflatten(0, X.shape[:-1])


@lru_cache(maxsize=1)
def thread_pool(n_threads: int) -> ThreadPoolExecutor:
    """Threads are slow to start."""
    return ThreadPoolExecutor(n_threads)


def add_adapters(model: Any, rank: int) -> list[AdaptedLinear]:
    """Freeze the model, and adapt each of its dense layers."""
    model.requires_grad_(False)
    adapters = []
    for name, layer in list(model.named_modules()):
        if isinstance(layer, nn.Linear):
            adapters.append(AdaptedLinear(layer, rank))
            model.set_submodule(name, adapters[-1])
    return adapters
