"""Runs, tunes and saves a transformer for Thinc. PyTorch is imported only where it is needed."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

import numpy as np
import safetensors.numpy
from thinc.api import Shim, get_torch_default_device, to_numpy
from tokenizers import Tokenizer

from ...util.arrays import Floats
from ...util.errors import DepkitError
from ..kernels.deep_product import has_byte_products
from ..weights import in_halves
from .bert import is_bert
from .checkpoint import Checkpoint
from .hub import Provenance
from .pieces import PieceBatch, Splitter
from .predictor import NeedsTorch, Predictor, load_predictor, pack
from .settings import Settings, needing
from .threads import spread

if TYPE_CHECKING:
    from .tuning.tuner import Tuner

ADAPTERS = (".down", ".up")
METADATA = "spacy-depkit"


class TransformerShim(Shim):
    """The base model is fetched only when the shim is initialized or loaded.

    Once there is a Tuner, it holds the weights. Until then they are as they were saved.
    """

    file_name = "encoder.safetensors"

    def __init__(self, settings: Settings, bits: int = 16) -> None:
        super().__init__(None)
        self.settings, self.bits = settings, bits
        self.device = str(get_torch_default_device()) if has_torch() else "cpu"
        self.provenance: Provenance = {}
        self._saved: dict[str, Floats] = {}
        self._included: Checkpoint | None = None
        self._tuner: Tuner | None = None
        self._predictor: Predictor | None = None
        self.runs_on_kernels = True

    def initialize(self) -> int:
        """Start from the base model. Return its width."""
        self.provenance, self._saved, self._included = {}, {}, None
        self._tuner = self._predictor = None
        for adapter in self.tuner.adapters:
            adapter.randomize()
        return self.tuner.base.model.config.hidden_size

    @property
    def tuner(self) -> "Tuner":
        if self._tuner is None:
            with needing("transformers", "Training an encoder, or running this one,"):
                from .tuning.base import Base, fetch_base
                from .tuning.tuner import Tuner
            name, layers, rank = self.settings[:3]
            if self._included:
                base = Base.from_checkpoint(self._included)
            else:
                base = fetch_base(name, layers, self.provenance or None)
            if not self.provenance:
                checksum = base.checkpoint().checksum()
                self.provenance = {"name": name, "checksum": checksum, "revision": base.revision}
            tuner = Tuner(base, rank, self.device)
            tuner.assign({**(self._included.weights if self._included else {}), **self._saved})
            self._tuner, self.runs_on_kernels = tuner, is_bert(base.model.config.to_dict())
        return self._tuner

    @property
    def predictor(self) -> Predictor | None:
        """None where PyTorch predicts."""
        if not (self.runs_on_kernels and self.device == "cpu"):
            return None
        rounds = self.bits == 8 and has_byte_products()
        if self._predictor is None or self._predictor.bert.rounds != rounds:
            if self._tuner:
                base = self._tuner.base.checkpoint()
                self._predictor = pack(base, {}, rounds, self._tuner.splitter)
            elif self._included:
                self._predictor = pack(self._included, self._saved, rounds)
            else:
                found = load_predictor(self.settings, self.provenance, self._saved, rounds)
                self._predictor = found
        return self._predictor

    @property
    def splitter(self) -> Splitter:
        return (self._tuner or self.predictor or self.tuner).splitter

    @property
    def n_layers(self) -> int:
        return self.tuner.base.model.config.num_hidden_layers

    def run(self, batches: Iterable[PieceBatch], is_train: bool) -> Iterable[tuple[Floats, Any]]:
        """For each batch, a vector for each of its places, and in training a backprop."""
        if is_train or not (predictor := self.predictor):
            self.tuner.use_bits(self.bits, is_train)
            return (self.tuner(batch, is_train) for batch in batches)
        # On floats, BLAS has its own threads.
        shared: Callable = spread() if predictor.bert.rounds else map
        return ((output, None) for output in shared(predictor.bert, batches))

    def _assign(self, weights: Mapping[str, Any]) -> None:
        self.tuner.assign(weights)
        self._predictor = None

    def finish_update(self, optimizer: Any) -> None:
        if self._tuner:
            factor = self.settings.rate_factor
            # `nlp.rehearse` passes a plain function, which only collects the gradients.
            options = {} if factor == 1 or not hasattr(optimizer, "mom1") else {"lr_scale": factor}
            self._tuner.update(lambda name, *pair: optimizer((self.id, name), *pair, **options)[0])
            self._predictor = None

    @contextmanager
    def use_params(self, params: Any) -> Iterator[None]:
        arrays = self._tuner.arrays() if self._tuner else {}
        if own := {name: array for name, array in arrays.items() if (self.id, name) in params}:
            self._assign({name: params[self.id, name] for name in own})
        try:
            yield
        finally:
            if own:
                self._assign(own)

    def round_weights(self) -> None:
        if self._tuner or any(in_halves(w).dtype != np.float16 for w in self._saved.values()):
            self._assign({name: w.astype(np.float16) for name, w in self.tuner.arrays().items()})

    def to_device(self, device_type: str, device_id: int) -> None:
        self.device = "cpu" if device_type == "cpu" else f"cuda:{device_id}"
        if self._tuner:
            self._tuner.move_to(self.device)

    def to_bytes(self) -> bytes:
        """A safetensors file. When all weights are tuned, it always holds the whole model."""
        weights = self._tuner.arrays() if self._tuner else self._saved
        about: dict[str, Any] = {"base": self.provenance}
        if self.provenance and (self.settings.include_base or not self.settings.adapter_rank):
            predictor = None if self._tuner else self.predictor
            base = predictor.checkpoint() if predictor else self.tuner.base.checkpoint()
            weights = {name: own[:] for name, own in base.weights.items()} | weights
            about["included"] = {"config": base.config, "tokenizer": base.tokenizer.to_str()}
        tensors = {
            name: in_halves(np.ascontiguousarray(to_numpy(w))) for name, w in weights.items()
        }
        # Several keys would be written in a random order.
        return safetensors.numpy.save(tensors, {METADATA: json.dumps(about)})

    def from_bytes(self, data: bytes) -> "TransformerShim":
        header = json.loads(data[8 : 8 + int.from_bytes(data[:8], "little")])
        about, weights = json.loads(header["__metadata__"][METADATA]), safetensors.numpy.load(data)
        if not about["base"]:
            return self
        ranks = {len(weights[name]) for name in weights if name.endswith(ADAPTERS[0])} or {0}
        if ranks != {self.settings.adapter_rank}:
            raise ValueError("the encoder was tuned with another adapter_rank")
        if self._tuner and about["base"] == self.provenance:
            self._assign(weights)
            return self
        self._saved = {name: weights.pop(name) for name in list(weights) if name.endswith(ADAPTERS)}
        self.provenance, self._tuner, self._predictor = about["base"], None, None
        self._included = (own := about.get("included")) and Checkpoint(
            own["config"], Tokenizer.from_str(own["tokenizer"]), weights
        )
        self.runs_on_kernels = not self._included or is_bert(self._included.config)
        self._open()
        return self

    def _open(self) -> None:
        """Now, so that a missing base model is found out on loading."""
        try:
            if self.predictor:
                return
        except DepkitError as error:
            # `transformers` also reads other architectures and kinds of file.
            if not (has_torch() or isinstance(error, NeedsTorch)):
                raise
        self._tuner = self.tuner

    def __reduce__(self) -> tuple[Any, ...]:
        return TransformerShim, (self.settings, self.bits), self.to_bytes()

    def __setstate__(self, data: bytes) -> None:
        self.from_bytes(data)


def has_torch() -> bool:
    return bool(find_spec("torch") and find_spec("transformers"))
