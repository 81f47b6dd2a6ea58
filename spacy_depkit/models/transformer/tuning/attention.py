"""Attention within each of the windows that lie end to end in one row."""

from typing import Any

import torch
from torch import Tensor
from torch.nn.functional import scaled_dot_product_attention
from transformers import AttentionInterface

WITHIN_WINDOWS = "depkit_windows"


def attend_within_windows(
    module: Any, query: Tensor, key: Tensor, value: Tensor, mask: None, **options: Any
) -> tuple[Tensor, None]:
    """Unlike a mask, this needs no padding, and gives a window the same sums in any batch."""
    split = (part.split(options["window_lengths"], dim=2) for part in (query, key, value))
    outputs = [
        scaled_dot_product_attention(q, k, v, scale=options.get("scaling")).transpose(1, 2)
        for q, k, v in zip(*split, strict=True)
    ]
    return torch.cat(outputs, dim=1), None


AttentionInterface.register(WITHIN_WINDOWS, attend_within_windows)
