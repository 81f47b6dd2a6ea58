"""The saved form of a component: a format version and settings in JSON, and checked weights."""

import json
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

import srsly

from .errors import DepkitError
from .loading import saved_files

FORMAT = 3
# Settings of this many characters, such as a lexicon, go compressed into a file of their own.
TABLES, MIN_TABLE_SIZE = "tables.json.zlib", 20_000
Files = dict[str, bytes]
Self = TypeVar("Self", bound="Saveable")


class Saveable:
    """spaCy's four serialisation methods, for a component that can list and restore its state.

    The Vocab is not saved: components add the strings they need to each Doc's own.
    """

    name: str

    def get_state(self) -> tuple[dict[str, Any], Files]:
        """The settings that were learned, and the files of weights."""
        raise NotImplementedError

    def set_state(self, settings: dict[str, Any], files: Files) -> None:
        raise NotImplementedError

    def migrate(self, settings: dict[str, Any], version: int) -> dict[str, Any]:
        """Bring the settings of an earlier format version up to the present one."""
        return settings

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return srsly.msgpack_dumps(self._to_files())

    def from_bytes(self: Self, bytes_data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        try:
            files = srsly.msgpack_loads(bytes_data)
        except ValueError as error:
            raise self._damaged("its bytes are cut short or garbled") from error
        return self._from_files(files)

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(exist_ok=True)
        for name, content in self._to_files().items():
            (Path(path) / name).write_bytes(content)

    def from_disk(self: Self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        return self._from_files({file.name: file.read_bytes() for file in saved_files(Path(path))})

    def _to_files(self) -> Files:
        settings, files = self.get_state()
        if tables := {k: v for k, v in settings.items() if len(json.dumps(v)) >= MIN_TABLE_SIZE}:
            settings = {name: value for name, value in settings.items() if name not in tables}
            files = files | {TABLES: zlib.compress(json.dumps(tables, ensure_ascii=False).encode())}
        checksums = {name: zlib.crc32(content) for name, content in files.items()}
        cfg = {"format": FORMAT, "checksums": checksums, **settings}
        return {"cfg": json.dumps(cfg, ensure_ascii=False).encode(), **files}

    def _from_files(self: Self, files: Files) -> Self:
        try:
            settings = json.loads(files["cfg"])
            version = int(settings.pop("format"))
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            raise self._damaged("its file 'cfg' is missing, cut short or garbled") from error
        if version > FORMAT:
            raise DepkitError(
                f"'{self.name}' was saved in format version {version} by a newer spacy-depkit. "
                f"This release reads up to version {FORMAT}, so upgrade it."
            )
        settings = self.migrate(settings, version)
        checksums = settings.pop("checksums", {"model": None})
        for name, checksum in checksums.items():
            if name not in files or zlib.crc32(files[name]) != checksum:
                raise self._damaged(f"its file '{name}' is missing, cut short or garbled")
        if TABLES in checksums:
            settings |= json.loads(zlib.decompress(files.pop(TABLES)))
        try:
            self.set_state(settings, files)
        except DepkitError:
            raise
        except (IndexError, KeyError, TypeError, ValueError) as error:
            raise self._damaged(f"its files do not fit the pipeline's config ({error})") from error
        return self

    def _damaged(self, cause: str) -> DepkitError:
        return DepkitError(f"Cannot load the saved component '{self.name}': {cause}.")
