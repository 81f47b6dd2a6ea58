"""Fetches a base model for PyTorch, and keeps its lower layers."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import torch
from tokenizers import Tokenizer
from transformers import AutoConfig, AutoModel, AutoTokenizer
from transformers.utils import cached_file, logging

from ....util.errors import DepkitError
from ..checkpoint import DEFAULT_SHARE_OF_LAYERS, Checkpoint
from ..hub import OtherModel, Provenance, fetch
from .attention import WITHIN_WINDOWS

# These take positions as given, and leave attention to any registered function.
BERT_FAMILY = {"bert", "camembert", "electra", "roberta", "xlm-roberta"}

# What the encoder needs to know of any architecture.
CONFIG_KEYS = ("num_hidden_layers", "hidden_size", "max_position_embeddings")


class Base(NamedTuple):
    model: Any
    tokenizer: Tokenizer
    # The commit on the hub that it came from.
    revision: str | None = None

    def checkpoint(self) -> Checkpoint:
        """On the CPU, its weights are the model's own and no copies."""
        weights = {name: p.detach().cpu().numpy() for name, p in self.model.named_parameters()}
        config = self.model.config.to_dict() | {"_name_or_path": ""}
        return Checkpoint(config, self.tokenizer, weights)

    @classmethod
    def from_checkpoint(cls, checkpoint: Checkpoint) -> "Base":
        """Its weights are still to be filled in."""
        with torch.device("cpu"):
            config = AutoConfig.for_model(**checkpoint.config)
            model = AutoModel.from_config(config, trust_remote_code=False, **model_options(config))
        return cls(as_encoder(model), checkpoint.tokenizer)


def fetch_base(name: str, layers: int | None, wanted: Provenance | None = None) -> Base:
    def read(**source: Any) -> Base:
        with quiet(shows_progress=not source.get("local_files_only")):
            base = read_base(name, layers, source)
        if wanted and base.checkpoint().checksum() != wanted["checksum"]:
            raise OtherModel
        return base

    return fetch(name, wanted, read)


def read_base(name: str, layers: int | None, source: dict[str, Any]) -> Base:
    options: dict[str, Any] = {**source, "trust_remote_code": False}
    config = AutoConfig.from_pretrained(name, **options)
    keep_layers(config, name, layers)
    tokenizer: Any = AutoTokenizer.from_pretrained(name, **options)
    # Where its files are missing, a tokenizer is made with only the special tokens.
    if len(tokenizer) <= len(tokenizer.all_special_ids):
        raise OSError("its tokenizer's files are missing")
    if not hasattr(tokenizer, "backend_tokenizer"):
        raise DepkitError(
            f"'{name}' has only a slow tokenizer, {type(tokenizer).__name__}. Name a model with a "
            "fast one, which comes as tokenizer.json."
        )
    options |= model_options(config) | {"use_kernels": False, "output_loading_info": True}
    with torch.device("cpu"):
        model, report = AutoModel.from_pretrained(name, config=config, **options)
    model = as_encoder(model)
    if missing := sorted(set(report["missing_keys"]) & set(dict(model.named_parameters()))):
        raise DepkitError(
            f"The checkpoint of '{name}' lacks {len(missing)} of the model's weights, such as "
            f"{missing[0]}. Its own keys, such as {min(report['unexpected_keys'], default='none')}"
            ", may have a prefix that torch.compile or a wrapper added."
        )
    check_runs(model, name)
    for weights in model.parameters():
        # They are mapped from a file, and overwriting that would crash the process.
        weights.data = weights.data.clone()
    # The hub's cache names a folder after the commit.
    commit = Path(cached_file(name, "config.json", **source) or "").parent.name
    return Base(model, tokenizer.backend_tokenizer, None if Path(name).exists() else commit)


def keep_layers(config: Any, name: str, layers: int | None) -> None:
    if config.is_encoder_decoder:
        raise DepkitError(f"'{name}' has a decoder. Name an encoder, such as BERT or RoBERTa.")
    if lacking := [key for key in CONFIG_KEYS if (getattr(config, key, None) or 0) <= 0]:
        raise unsupported(name, config, f"its config has no {lacking[0]}")
    total = config.num_hidden_layers
    if layers and layers > total:
        raise DepkitError(f"'{name}' has {total} layers, not {layers}.")
    kept = layers or math.ceil(DEFAULT_SHARE_OF_LAYERS * total)
    for key, value in list(vars(config).items()):
        is_per_layer = isinstance(value, list | tuple) and len(value) == total
        if is_per_layer and re.search("layer|attention", key):
            setattr(config, key, value[:kept])
    config.num_hidden_layers = kept


def check_runs(model: Any, name: str) -> None:
    """Try a model outside the known family on three pieces."""
    if model.config.model_type in BERT_FAMILY:
        return
    ids = torch.tensor([[4, 5, 6]], device="cpu")
    try:
        with torch.no_grad():
            shape = model(input_ids=ids, attention_mask=ids > 0).last_hidden_state.shape
    except Exception as error:
        raise unsupported(name, model.config, f"it fails on word pieces ({error})") from error
    if shape != (1, 3, model.config.hidden_size):
        raise unsupported(name, model.config, "it does not give one vector for each word piece")


def unsupported(name: str, config: Any, cause: str) -> DepkitError:
    return DepkitError(
        f"The architecture of '{name}', {config.model_type}, is not supported: {cause}. "
        "Name a text encoder, such as BERT or RoBERTa."
    )


def model_options(config: Any) -> dict[str, Any]:
    """Left to itself, a model's config could name attention code that is fetched from the hub."""
    attention = WITHIN_WINDOWS if config.model_type in BERT_FAMILY else "eager"
    return {"dtype": torch.float32, "attn_implementation": attention}


def as_encoder(model: Any) -> Any:
    """No pooler, whose weights may be random, and none of the model's own training noise."""
    if getattr(model, "pooler", None) is not None:
        model.pooler = None
    return model.eval()


@contextmanager
def quiet(*, shows_progress: bool) -> Iterator[None]:
    """Leaving out layers is no cause for a warning."""
    verbosity, hides = logging.get_verbosity(), not shows_progress
    hides &= logging.is_progress_bar_enabled()
    logging.set_verbosity_error()
    if hides:
        logging.disable_progress_bar()
    try:
        yield
    finally:
        logging.set_verbosity(verbosity)
        if hides:
            logging.enable_progress_bar()
