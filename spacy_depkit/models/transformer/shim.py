"""Runs, tunes and saves a transformer for Thinc. PyTorch stays behind this shim."""

import json
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import safetensors.torch
import torch
from thinc.api import Shim, get_torch_default_device, torch2xp, xp2torch

from ...util.arrays import Floats
from ...util.heap import release_freed_memory
from ..kernels.deep_product import has_byte_products
from .adapters import AdaptedLinear, add_adapters
from .base import BERT_FAMILY, Base, fetch_base
from .dropout import share_dropout
from .pieces import PieceBatch, Splitter
from .products import thread_pool
from .settings import Settings

BATCHES_BETWEEN_RELEASES = 30


def forget_threads() -> None:
    """Neither OpenMP's nor ours survive a fork, and a child that waited for them would hang."""
    torch.set_num_threads(1)
    thread_pool.cache_clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=forget_threads)


class TransformerShim(Shim):
    """The base model is fetched only when the shim is initialized or loaded."""

    file_name = "encoder.safetensors"

    def __init__(self, settings: Settings) -> None:
        super().__init__(None)
        self.settings, self.device = settings, get_torch_default_device()
        self.n_batches = 0
        self.adapters: list[AdaptedLinear] = []
        # The name, checksum and revision of the model that the tuned weights belong to.
        self.origin: dict[str, Any] = {}

    def initialize(self) -> int:
        """Start from the base model. Return its width."""
        base = fetch_base(self.settings.name, self.settings.layers)
        self.origin = {"name": self.settings.name, "checksum": base.checksum()}
        self.origin["revision"] = base.revision
        self._adopt(base)
        for adapter in self.adapters:
            adapter.randomize()
        return base.model.config.hidden_size

    def _adopt(self, base: Base) -> None:
        self.base, self._model, config = base, base.model, base.model.config
        if self.settings.adapter_rank:
            self.adapters = add_adapters(base.model, self.settings.adapter_rank)
        self.dropout = share_dropout(base.model)
        base.model.to(self.device)
        # RoBERTa's positions begin after that of its padding.
        padded = getattr(getattr(base.model, "embeddings", None), "padding_idx", None)
        self.first_position = 0 if padded is None else padded + 1
        max_length = config.max_position_embeddings - self.first_position
        can_pack = config.model_type in BERT_FAMILY
        self.splitter = Splitter(base.tokenizer, config.pad_token_id or 0, max_length, can_pack)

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
            output = self._model(input_ids=ids, **inputs).last_hidden_state.flatten(0, 1)

        def backprop(d_output: Floats) -> None:
            output.backward(torch.from_numpy(d_output).to(self.device))

        return output.detach().cpu().numpy(), backprop

    @property
    def tuned(self) -> dict[str, torch.nn.Parameter]:
        params = self._model.named_parameters() if self._model else ()
        return {name: param for name, param in params if param.requires_grad}

    def _assign(self, weights: dict[str, torch.Tensor]) -> None:
        params = dict(self._model.named_parameters())
        for name, values in weights.items():
            params[name].data = values.to(self.device, torch.float32).view_as(params[name])
        for adapter in self.adapters:
            adapter.merged = None

    def finish_update(self, optimizer: Any) -> None:
        updated, factor = {}, self.settings.rate_factor
        # `nlp.rehearse` passes a plain function, which only collects the gradients.
        options = {} if factor == 1 or not hasattr(optimizer, "mom1") else {"lr_scale": factor}
        for name, param in self.tuned.items():
            if param.grad is not None:
                arrays = torch2xp(param.data), torch2xp(param.grad)
                updated[name] = xp2torch(optimizer((self.id, name), *arrays, **options)[0])
                param.grad = None
        self._assign(updated)

    @contextmanager
    def use_params(self, params: Any) -> Iterator[None]:
        own = {name: param.data for name, param in self.tuned.items() if (self.id, name) in params}
        if own:
            self._assign({name: xp2torch(params[self.id, name]) for name in own})
        try:
            yield
        finally:
            if own:
                self._assign(own)

    def round_to_half(self) -> None:
        self._assign({name: param.data.half() for name, param in self.tuned.items()})

    def to_device(self, device_type: str, device_id: int) -> None:
        self.device = torch.device("cpu" if device_type == "cpu" else f"cuda:{device_id}")
        if self._model:
            self._model.to(self.device)
            self._assign({})

    def to_bytes(self) -> bytes:
        """A safetensors file. When all weights are tuned, it always holds the whole model."""
        weights, about = self.tuned, {"base": self.origin}
        if self._model and (self.settings.include_base or not self.settings.adapter_rank):
            weights, about["included"] = dict(self._model.named_parameters()), self.base.describe()
        tensors = {name: narrowed(param.data.cpu().contiguous()) for name, param in weights.items()}
        # Several keys would be written in a random order.
        return safetensors.torch.save(tensors, {"spacy-depkit": json.dumps(about)})

    def from_bytes(self, data: bytes) -> "TransformerShim":
        header = json.loads(data[8 : 8 + int.from_bytes(data[:8], "little")])
        about = json.loads(header["__metadata__"]["spacy-depkit"])
        self.origin = about["base"]
        if self.origin:
            if included := about.get("included"):
                self._adopt(Base.from_description(included))
            else:
                self._adopt(fetch_base(self.settings.name, self.settings.layers, self.origin))
            weights = safetensors.torch.load(data)
            if any(
                name not in weights or weights[name].shape != p.shape
                for name, p in self.tuned.items()
            ):
                raise ValueError("the encoder was tuned with another adapter_rank")
            self._assign(weights)
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return TransformerShim, (self.settings,), self.to_bytes()

    def __setstate__(self, data: bytes) -> None:
        self.from_bytes(data)


def narrowed(weights: torch.Tensor) -> torch.Tensor:
    return weights.half() if torch.equal(weights.half().float(), weights) else weights
