"""Runs a base model with its adapters, and updates them."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import torch
from thinc.api import torch2xp, xp2torch

from ....util.arrays import Floats
from ....util.heap import release_freed_memory
from ...kernels.deep_product import has_byte_products
from ..pieces import PieceBatch, Splitter
from .adapters import add_adapters
from .base import BERT_FAMILY, Base
from .dropout import share_dropout

BATCHES_BETWEEN_RELEASES = 30


class Tuner:
    def __init__(self, base: Base, adapter_rank: int, device: str) -> None:
        self.base, self.n_batches, config = base, 0, base.model.config
        self.adapters = add_adapters(base.model, adapter_rank) if adapter_rank else []
        self.dropout = share_dropout(base.model)
        self.move_to(device)
        # RoBERTa's positions begin after that of its padding.
        padded = getattr(getattr(base.model, "embeddings", None), "padding_idx", None)
        self.first_position = 0 if padded is None else padded + 1
        max_length = config.max_position_embeddings - self.first_position
        can_pack = config.model_type in BERT_FAMILY
        self.splitter = Splitter(base.tokenizer, config.pad_token_id or 0, max_length, can_pack)

    def move_to(self, device: str) -> None:
        self.device = torch.device(device)
        self.base.model.to(self.device)
        self.assign({})

    def use_bits(self, bits: int, is_train: bool) -> None:
        """Multiply integers if 8 bits are wanted and pay, and otherwise PyTorch's floats."""
        rounds = bits == 8 and self.device.type == "cpu" and has_byte_products()
        if any(adapter.rounds != rounds or not adapter.merged for adapter in self.adapters):
            for adapter in self.adapters:
                adapter.rounds, adapter.merged = rounds, None
            if rounds and not is_train:
                self(self.splitter.sample(), is_train=False)

    def __call__(self, batch: PieceBatch, is_train: bool) -> tuple[Floats, Callable]:
        """One vector for each place of the batch, row after row."""
        self.n_batches += 1
        if self.n_batches % BATCHES_BETWEEN_RELEASES == 0:
            release_freed_memory()
        ids, positions, windows = (torch.from_numpy(part).to(self.device) for part in batch[:3])
        inputs: dict[str, Any] = {"attention_mask": windows > 0}
        if self.splitter.framing.can_pack:
            inputs = {
                "position_ids": positions + self.first_position,
                "token_type_ids": torch.zeros_like(ids),
                "window_lengths": windows[0].bincount()[1:].tolist(),
            }
        with torch.set_grad_enabled(is_train):
            output = self.base.model(input_ids=ids, **inputs).last_hidden_state.flatten(0, 1)

        def backprop(d_output: Floats) -> None:
            output.backward(torch.from_numpy(d_output).to(self.device))

        return output.detach().cpu().numpy(), backprop

    @property
    def tuned(self) -> dict[str, torch.nn.Parameter]:
        return {name: p for name, p in self.base.model.named_parameters() if p.requires_grad}

    def arrays(self) -> dict[str, Any]:
        """The tuned weights, on their device."""
        return {name: torch2xp(param.data) for name, param in self.tuned.items()}

    def assign(self, weights: Mapping[str, Any]) -> None:
        params = dict(self.base.model.named_parameters())
        for name, values in weights.items():
            if name not in params or np.prod(values.shape) != params[name].numel():
                raise ValueError("the encoder was tuned with another adapter_rank")
            params[name].data = (
                xp2torch(values).to(self.device, torch.float32).view_as(params[name])
            )
        for adapter in self.adapters:
            adapter.merged = None

    def update(self, optimize: Callable[[str, Any, Any], Any]) -> None:
        """`optimize` takes a name, the weights and their gradient, and returns the new weights."""
        updated = {}
        for name, param in self.tuned.items():
            if param.grad is not None:
                updated[name] = optimize(name, torch2xp(param.data), torch2xp(param.grad))
                param.grad = None
        self.assign(updated)
