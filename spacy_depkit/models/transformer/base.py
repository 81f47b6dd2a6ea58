"""Fetches a base model, keeps its lower layers, and tells it from any other."""

import json
import math
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import torch
from tokenizers import Tokenizer
from transformers import AutoConfig, AutoModel, AutoTokenizer
from transformers.utils import cached_file, logging

from ...util.errors import DepkitError
from ...util.terminal import tell
from .attention import WITHIN_WINDOWS

DEFAULT_SHARE_OF_LAYERS = 0.75
# These take positions as given, and leave attention to any registered function.
BERT_FAMILY = {"bert", "camembert", "electra", "roberta", "xlm-roberta"}

# For pipelines that were saved without a revision: what the hub had when they were trained.
EARLIER_REVISIONS = {
    "FacebookAI/roberta-base": "e2da8e2f811d1448a5b465c236feacd80ffbac7b",
    "FacebookAI/xlm-roberta-base": "e73636d4f797dec63c3081bb6ed5c7b0bb3f2089",
}
# What the encoder needs to know of any architecture.
CONFIG_KEYS = ("num_hidden_layers", "hidden_size", "max_position_embeddings")


class Base(NamedTuple):
    model: Any
    tokenizer: Tokenizer
    # The commit on the hub that it came from.
    revision: str | None = None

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


def fetch_base(name: str, layers: int | None, origin: dict[str, Any] | None = None) -> Base:
    """From a folder or the hub's cache, and only failing those from the hub.

    `origin` has the name, checksum and revision of the model that is wanted.
    """
    revision = origin and origin.get("revision", EARLIER_REVISIONS.get(origin["name"]))
    is_folder = Path(name).exists()
    # A mirror may have only the main branch, and the checksum tells if that will do.
    revisions = [None] if is_folder or not revision else [revision, None]
    fault: Exception | None = None
    for is_local in [True] if is_folder else [True, False]:
        if not is_local:
            tell(f"Downloading the encoder {name} from the Hugging Face hub. This happens once.")
        for revision in revisions:
            try:
                with quiet(shows_progress=not is_local):
                    base = read_base(name, layers, revision, local_files_only=is_local)
            except DepkitError:
                raise
            # The hub's client, and a damaged or half-fetched file, can fail in any way.
            except Exception as error:
                fault = error
                continue
            if not origin or base.checksum() == origin["checksum"]:
                return base
            fault = None
    if origin and not fault:
        raise DepkitError(
            f"The encoder was tuned on the base model '{origin['name']}'. What is now "
            f"found as '{name}' has other weights, layers or word pieces."
        )
    raise DepkitError(
        f"Cannot get the encoder '{name}': {str(fault).strip().partition(chr(10))[0]}\n"
        "Without a network, copy the model's files to a folder, and give that as the "
        "encoder's name: `depkit train --encoder FOLDER` for a new pipeline, or "
        "`depkit export MODEL --encoder FOLDER --output DIR` for a trained one."
    ) from fault


def read_base(name: str, layers: int | None, revision: str | None, local_files_only: bool) -> Base:
    source: dict[str, Any] = {"revision": revision, "local_files_only": local_files_only}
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
