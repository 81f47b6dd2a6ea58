"""Low-rank adapters (LoRA) on a frozen model's matrices."""

from typing import Any

import numpy as np
import torch
from torch import Tensor, nn


class AdaptedLinear(nn.Module):
    """Prediction uses the sum of the frozen matrix and its change, so the adapter costs no time.
    The sum is a copy: merging in place, as `peft` does, would not undo exactly."""

    def __init__(self, frozen: nn.Linear, rank: int) -> None:
        super().__init__()
        self.weight, self.bias = frozen.weight, frozen.bias
        self.down = nn.Parameter(torch.zeros(rank, frozen.in_features))
        self.up = nn.Parameter(torch.zeros(frozen.out_features, rank))
        self.merged: Tensor | None = None

    def forward(self, X: Tensor) -> Tensor:
        if not torch.is_grad_enabled():
            if self.merged is None:
                self.merged = torch.addmm(self.weight, self.up, self.down)
            return nn.functional.linear(X, self.merged, self.bias)
        rows = X.reshape(-1, X.shape[-1])
        Y = nn.functional.linear(rows, self.weight, self.bias)
        return Y.addmm_(rows @ self.down.T, self.up.T).view(*X.shape[:-1], -1)

    def randomize(self) -> None:
        """The change starts at zero, and in a random subspace."""
        bound = self.down.shape[1] ** -0.5
        self.down.data.copy_(torch.from_numpy(np.random.uniform(-bound, bound, self.down.shape)))


def add_adapters(model: Any, rank: int) -> list[AdaptedLinear]:
    """Freeze the model, and adapt each of its dense layers."""
    model.requires_grad_(False)
    adapters = []
    for name, layer in list(model.named_modules()):
        if isinstance(layer, nn.Linear):
            adapters.append(AdaptedLinear(layer, rank))
            model.set_submodule(name, adapters[-1])
    return adapters
