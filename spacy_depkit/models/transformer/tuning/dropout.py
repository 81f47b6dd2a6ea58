"""Dropout inside a transformer, at the parser's rate and from the parser's random numbers."""

from typing import Any

import torch
from torch import Tensor, nn

from ...dropout import dropout_mask


class Dropout(nn.Module):
    """Unlike PyTorch's, it goes on after `--resume` as it would have without the stop."""

    rate = 0.0

    def forward(self, X: Tensor) -> Tensor:
        if not (self.rate and torch.is_grad_enabled()):
            return X
        return X * torch.from_numpy(dropout_mask(X.shape, self.rate)).to(X.device)


def share_dropout(model: Any) -> Dropout:
    """Put one layer in the place of each of the model's own."""
    shared = Dropout()
    for name, layer in list(model.named_modules()):
        if isinstance(layer, nn.Dropout):
            model.set_submodule(name, shared)
    return shared
