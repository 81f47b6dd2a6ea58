"""Low-rank adapters (LoRA) on a frozen model's matrices."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn

from ....util.arrays import Floats
from ...kernels.deep_product import DeepWeights
from .products import FrozenProduct, multiply


class AdaptedLinear(nn.Module):
    """Prediction uses the sum of the frozen matrix and its change, so the adapter costs no time.
    The sum is a copy: merging in place, as `peft` does, would not undo exactly."""

    def __init__(self, frozen: nn.Linear, rank: int) -> None:
        super().__init__()
        self.weight, self.bias = frozen.weight, frozen.bias
        self.down = nn.Parameter(torch.zeros(rank, frozen.in_features))
        self.up = nn.Parameter(torch.zeros(frozen.out_features, rank))
        self.merged: Callable[[Tensor], Tensor] | None = None
        # Whether products are on integers. `merged` is then scaled to suit its first inputs.
        self.rounds = False

    def forward(self, X: Tensor) -> Tensor:
        rows = X.flatten(0, -2)
        if torch.is_grad_enabled():
            Y = self._frozen_product(rows).addmm_(rows @ self.down.T, self.up.T)
        else:
            self.merged = self.merged or self._merge(rows)
            Y = self.merged(rows)
        return Y.unflatten(0, X.shape[:-1])

    def _frozen_product(self, rows: Tensor) -> Tensor:
        if self.rounds:
            return FrozenProduct.apply(rows, *self._packed)
        return nn.functional.linear(rows, self.weight, self.bias)

    @cached_property
    def _packed(self) -> tuple[DeepWeights, DeepWeights]:
        """The adapter would learn to undo a coarse forward pass. In a gradient it is just noise."""
        weight = self.weight.numpy()
        return DeepWeights(weight.T, self._bias_array, bits=16), DeepWeights(weight, bits=8)

    @property
    def _bias_array(self) -> Floats | None:
        return None if self.bias is None else self.bias.numpy()

    def _merge(self, rows: Tensor) -> Callable[[Tensor], Tensor]:
        weight = torch.addmm(self.weight, self.up, self.down)
        if not self.rounds:
            return partial(nn.functional.linear, weight=weight, bias=self.bias)
        packed = DeepWeights(weight.numpy().T, self._bias_array, bits=8, sample=rows.numpy())
        return partial(multiply, packed)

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
