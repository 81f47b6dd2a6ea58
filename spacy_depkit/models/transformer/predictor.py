"""A tuned BERT that is ready to predict. Pipelines in one process share it where they can."""

import json
import math
import zlib
from collections import ChainMap
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from weakref import WeakValueDictionary

import numpy as np
from tokenizers import Tokenizer

from ...util.errors import DepkitError
from ...util.heap import release_freed_memory
from .bert import WORD_TABLE, Bert, PackingBert, first_position, is_bert
from .cache import TableOnDisk, cache_file, read_parts, write_parts
from .checkpoint import DEFAULT_SHARE_OF_LAYERS, Checkpoint, fetch_file, identity_of, read_weights
from .hub import WEIGHTS_FILE, OtherModel, Provenance, fetch
from .pieces import Splitter
from .settings import Settings

# A smaller model is as quick to pack as to read from the cache.
MIN_CACHED_BYTES = 10_000_000
splitters: WeakValueDictionary[str, Splitter] = WeakValueDictionary()
predictors: WeakValueDictionary[Path, "Predictor"] = WeakValueDictionary()


class NeedsTorch(DepkitError):
    pass


@dataclass
class Predictor:
    bert: Bert
    splitter: Splitter
    # It gives the base model.
    checkpoint: Callable[[], Checkpoint]


def pack(
    base: Checkpoint, tuned: Mapping[str, Any], rounds: bool, splitter: Splitter | None = None
) -> Predictor:
    """With its table of pieces in memory."""
    table, splitter = base.weights[WORD_TABLE][:], splitter or make_splitter(*base[:2])

    def embed(ids: np.ndarray) -> np.ndarray:
        # As from the cache.
        return table[ids].astype(np.float16 if rounds else np.float32).astype(np.float32)

    return Predictor(packed_bert(base, tuned, rounds, splitter, embed), splitter, lambda: base)


def packed_bert(
    base: Checkpoint, tuned: Mapping[str, Any], rounds: bool, splitter: Splitter, embed: Callable
) -> Bert:
    bert = PackingBert(base.config, embed, ChainMap({**tuned}, {**base.weights}), rounds)
    bert(splitter.sample())
    release_freed_memory()
    return bert


def make_splitter(config: Mapping[str, Any], tokenizer: Tokenizer) -> Splitter:
    max_length = config["max_position_embeddings"] - first_position(config)
    return Splitter(tokenizer, config.get("pad_token_id") or 0, max_length, can_pack=True)


class BaseFiles:
    """A base model in a folder or the hub's cache. `source` is as for the hub's client."""

    def __init__(self, settings: Settings, source: dict[str, Any]) -> None:
        config_file = fetch_file(settings.name, "config.json", source)
        self.config = json.loads(config_file.read_bytes())
        if not is_bert(self.config):
            raise NeedsTorch(f"The architecture of '{settings.name}' is not BERT's")
        total = self.config["num_hidden_layers"]
        kept = settings.layers or math.ceil(DEFAULT_SHARE_OF_LAYERS * total)
        self.config["num_hidden_layers"] = kept
        tokenizer_file = fetch_file(settings.name, "tokenizer.json", source)
        self.weights_file = fetch_file(settings.name, WEIGHTS_FILE, source)
        self.identity = identity_of([config_file, tokenizer_file, self.weights_file])
        self.splitter = splitters.get(self.identity) or splitters.setdefault(
            self.identity, make_splitter(self.config, Tokenizer.from_file(str(tokenizer_file)))
        )

    def checked(self, wanted: Provenance) -> Checkpoint:
        weights = read_weights(self.weights_file, self.config["num_hidden_layers"])
        base = Checkpoint(self.config, self.splitter.tokenizer, weights)
        if base.checksum() != wanted["checksum"]:
            raise OtherModel
        return base


def load_predictor(
    settings: Settings, wanted: Provenance, tuned: Mapping[str, np.ndarray], rounds: bool
) -> Predictor:
    """The base model is checked and packed once, for as long as its files do not change."""

    def checkpoint() -> Checkpoint:
        return fetch(settings.name, wanted, lambda **own: BaseFiles(settings, own).checked(wanted))

    def read(**source: Any) -> Predictor:
        files = BaseFiles(settings, source)
        if files.weights_file.stat().st_size < MIN_CACHED_BYTES:
            bert = pack(files.checked(wanted), tuned, rounds, files.splitter).bert
            return Predictor(bert, files.splitter, checkpoint)
        adapters = [zlib.crc32(tuned[name].data) for name in sorted(tuned)]
        key = files.identity, wanted["checksum"], settings.layers, adapters, rounds
        if shared := predictors.get(file := cache_file(key, ".npz")):
            return shared
        table_file, width = cache_file(files.identity, ".rows"), files.config["hidden_size"]
        table = TableOnDisk(table_file, width, lambda: checkpoint().weights[WORD_TABLE])
        if table_file.is_file() and (parts := read_parts(file)):
            bert = Bert(files.config, table, parts, rounds)
        else:
            base = files.checked(wanted)
            if not table_file.is_file():
                table.write(base.weights[WORD_TABLE])
            bert = packed_bert(base, tuned, rounds, files.splitter, table)
            write_parts(file, bert.to_parts())
        return predictors.setdefault(file, Predictor(bert, files.splitter, checkpoint))

    return fetch(settings.name, wanted, read)
