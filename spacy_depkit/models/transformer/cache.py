"""Keeps what is slow to make from a base model: its table of pieces, and its packed matrices.

Any of these files may be deleted. One that is damaged or gone is made again.
"""

import hashlib
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

import numpy as np
from huggingface_hub import constants

from ...util.arrays import Floats, Ints
from ...util.atomic import staging
from ...util.errors import DepkitError
from .bert import Parts
from .checkpoint import in_slices

# It changes with the files' layout, and with the way that the kernels pack weights.
VERSION = 1
# Of each kind, the files that were used last are kept.
MAX_FILES = 8


def cache_file(key: object, suffix: str) -> Path:
    name = hashlib.sha256(repr((VERSION, key)).encode()).hexdigest()[:32]
    return Path(constants.HF_ASSETS_CACHE) / "spacy-depkit" / f"{name}{suffix}"


@contextmanager
def writing(file: Path) -> Iterator[IO[bytes]]:
    with staging(file) as staged:
        with staged.open("wb") as stream:
            yield stream
        staged.replace(file)
        with suppress(OSError):
            kept = sorted(file.parent.glob(f"*{file.suffix}"), key=lambda f: f.stat().st_mtime)
            for old in kept[:-MAX_FILES]:
                old.unlink()


def mark_used(file: Path) -> None:
    with suppress(OSError):
        file.touch()


def read_parts(file: Path) -> Parts | None:
    parts = defaultdict(list)
    # A zip file has checksums, and a damaged one can fail in any way.
    with suppress(Exception), np.load(file) as arrays:
        for name in arrays.files:
            parts[name.partition(" ")[0]].append(arrays[name])
        mark_used(file)
        return dict(parts)
    return None


def write_parts(file: Path, parts: Parts) -> None:
    arrays: dict[str, Any] = {f"{k} {i}": a for k, own in parts.items() for i, a in enumerate(own)}
    with suppress(DepkitError), writing(file) as stream:
        np.savez(stream, **arrays)


class TableOnDisk:
    """Reads only the rows that are asked for. Each has 16-bit floats and then their checksum.

    `original` gives the table again, from a base model that it has checked.
    """

    def __init__(self, file: Path, width: int, original: Callable[[], Any]) -> None:
        self.file, self.original = file, original
        self.in_memory: np.ndarray | None = None
        self.row = np.dtype([("values", "<f2", width), ("checksum", "<u4")])
        if file.is_file():
            mark_used(file)

    def __call__(self, ids: Ints) -> Floats:
        if self.in_memory is None:
            with suppress(OSError, ValueError):
                return self._read(ids)
            self.write(self.original())
        return self._read(ids) if self.in_memory is None else self.in_memory[ids].astype(np.float32)

    def write(self, table: Any) -> None:
        try:
            with writing(self.file) as stream:
                for values in in_slices(table):
                    rows = np.empty(len(values), self.row)
                    rows["values"] = values
                    rows["checksum"] = checksums(rows)
                    stream.write(rows.tobytes())
        except DepkitError:
            self.in_memory = np.concatenate([rows.astype(np.float16) for rows in in_slices(table)])

    def _read(self, ids: Ints) -> Floats:
        (wanted, places), content = np.unique(ids, return_inverse=True), []
        with self.file.open("rb", buffering=0) as stream:
            for id_ in wanted.tolist():
                stream.seek(id_ * self.row.itemsize)
                content.append(stream.read(self.row.itemsize))
        rows = np.frombuffer(b"".join(content), self.row, len(wanted))
        if checksums(rows) != rows["checksum"].tolist():
            raise ValueError(f"{self.file} is damaged")
        return rows["values"].astype(np.float32)[places]


def checksums(rows: np.ndarray) -> list[int]:
    return list(map(zlib.crc32, rows["values"]))
