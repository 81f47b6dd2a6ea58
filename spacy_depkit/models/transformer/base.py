"""Fetches a base model, keeps its lower layers, and tells it from any other."""

import json
import math
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import torch
from tokenizers import Tokenizer
from transformers import AutoConfig, AutoModel, AutoTokenizer
from transformers.utils import logging

from ...errors import DepkitError
from ...progress import tell
from .attention import WITHIN_WINDOWS

DEFAULT_SHARE_OF_LAYERS = 0.75
# These take positions as given, and leave attention to any registered function.
BERT_FAMILY = {"bert", "camembert", "electra", "roberta", "xlm-roberta"}


class Base(NamedTuple):
    model: Any
    tokenizer: Tokenizer

    def checksum(self) -> int:
        """Of the vocabulary and the kept weights, whatever files they came from."""
        total = zlib.crc32(json.dumps(sorted(self.tokenizer.get_vocab().items())).encode())
        for _, weights in sorted(self.model.named_parameters(), key=lambda item: item[0]):
            total = zlib.crc32(weights.detach().contiguous().numpy(), total)
        return total

    def describe(self) -> dict[str, Any]:
        """All but the weights."""
        config = self.model.config.to_dict() | {"_name_or_path": ""}
        return {"config": config, "tokenizer": self.tokenizer.to_str()}

    @classmethod
    def from_description(cls, description: dict[str, Any]) -> "Base":
        """Its weights are still to be filled in."""
        with torch.device("cpu"):
            config = AutoConfig.for_model(**description["config"])
            model = AutoModel.from_config(config, trust_remote_code=False, **model_options(config))
        return cls(as_encoder(model), Tokenizer.from_str(description["tokenizer"]))


def fetch_base(name: str, layers: int | None) -> Base:
    """From a folder or the hub's cache, and only failing those from the hub."""
    try:
        try:
            with quiet(shows_progress=False):
                return read_base(name, layers, local_files_only=True)
        except OSError:
            if Path(name).exists():
                raise
        tell(f"Downloading the encoder {name} from the Hugging Face hub. This happens once.")
        with quiet(shows_progress=True):
            return read_base(name, layers, local_files_only=False)
    except DepkitError:
        raise
    # The hub's client, and a damaged file, can fail in any way.
    except Exception as error:
        raise DepkitError(
            f"Cannot get the encoder '{name}': {str(error).strip().partition(chr(10))[0]}\n"
            "Without a network, copy the model's files to a folder, and give that as the "
            "encoder's name: `depkit train --encoder FOLDER` for a new pipeline, or "
            "`depkit export MODEL --encoder FOLDER --output DIR` for a trained one."
        ) from error


def read_base(name: str, layers: int | None, *, local_files_only: bool) -> Base:
    options: dict[str, Any] = {"local_files_only": local_files_only, "trust_remote_code": False}
    config = AutoConfig.from_pretrained(name, **options)
    if config.is_encoder_decoder:
        raise DepkitError(f"'{name}' has a decoder. Name an encoder, such as BERT or RoBERTa.")
    if layers and layers > config.num_hidden_layers:
        raise DepkitError(f"'{name}' has {config.num_hidden_layers} layers, not {layers}.")
    config.num_hidden_layers = layers or math.ceil(
        DEFAULT_SHARE_OF_LAYERS * config.num_hidden_layers
    )
    with torch.device("cpu"):
        model = AutoModel.from_pretrained(
            name, config=config, use_kernels=False, **model_options(config), **options
        )
    tokenizer: Any = AutoTokenizer.from_pretrained(name, **options)
    # Where its files are missing, a tokenizer is made with only the special tokens.
    if len(tokenizer) <= len(tokenizer.all_special_ids):
        raise OSError("its tokenizer's files are missing")
    return Base(as_encoder(model), tokenizer.backend_tokenizer)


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
