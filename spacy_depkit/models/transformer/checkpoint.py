"""A base model's config, tokenizer and weights, read without PyTorch."""

import json
import re
import zlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from huggingface_hub import hf_hub_download
from tokenizers import Tokenizer

from ...util.arrays import Floats
from .hub import WEIGHTS_FILE

DEFAULT_SHARE_OF_LAYERS = 0.75
TYPES = {"F32": "<f4", "F16": "<f2"}
# A name without the prefix that a model with a head has, and the number of its layer.
WEIGHT_NAME = re.compile(r"(?:\w+\.)?((?:embeddings|encoder\.layer\.(\d+))\..+\.(?:weight|bias))")
SLICE_ROWS = 8192


class Checkpoint(NamedTuple):
    """`weights` have PyTorch's names, and give floats when they are sliced."""

    config: dict[str, Any]
    tokenizer: Tokenizer
    weights: Mapping[str, Any]

    def checksum(self) -> int:
        """Of the vocabulary and the weights, whatever files they came from."""
        total = zlib.crc32(json.dumps(sorted(self.tokenizer.get_vocab().items())).encode())
        for name in sorted(self.weights):
            for rows in in_slices(self.weights[name]):
                total = zlib.crc32(np.ascontiguousarray(rows, np.float32).data, total)
        return total


@dataclass(frozen=True)
class StoredTensor:
    """It is read, not mapped: a mapped file that is overwritten would crash the process."""

    file: Path
    offset: int
    dtype: str
    shape: list[int]

    def __len__(self) -> int:
        return self.shape[0]

    def __getitem__(self, rows: slice) -> Floats:
        (first, last, _), size = rows.indices(len(self)), int(np.prod(self.shape[1:]))
        dtype = np.dtype(TYPES[self.dtype])
        offset = self.offset + first * size * dtype.itemsize
        values = np.fromfile(self.file, dtype, (last - first) * size, offset=offset)
        return values.reshape(last - first, *self.shape[1:]).astype(np.float32, copy=False)


def in_slices(tensor: Any) -> Iterator[Floats]:
    return (tensor[first : first + SLICE_ROWS] for first in range(0, len(tensor), SLICE_ROWS))


def fetch_file(name: str, file: str, source: dict[str, Any]) -> Path:
    if Path(name).exists():
        return Path(name, file).resolve(strict=True)
    return Path(hf_hub_download(name, file, **source))


def read_weights(file: Path, n_layers: int) -> dict[str, StoredTensor]:
    """Those of BERT's embeddings and lower layers."""
    with file.open("rb") as stream:
        size = int.from_bytes(stream.read(8), "little")
        if not 0 < size < file.stat().st_size:
            raise ValueError(f"its {WEIGHTS_FILE} is cut short or garbled")
        header = json.loads(stream.read(size))
    weights = {}
    for key, about in header.items():
        found = WEIGHT_NAME.fullmatch(key.replace(".gamma", ".weight").replace(".beta", ".bias"))
        if found and int(found[2] or 0) < n_layers:
            offset = 8 + size + about["data_offsets"][0]
            weights[found[1]] = StoredTensor(file, offset, about["dtype"], about["shape"])
    return weights


def identity_of(files: Iterable[Path]) -> str:
    """It changes when one of the files does."""
    return repr([(str(f.resolve()), f.stat().st_size, f.stat().st_mtime_ns) for f in files])
