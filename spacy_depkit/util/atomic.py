"""Output that appears whole or not at all."""

import gzip
import hashlib
import io
import os
import secrets
import shutil
import stat
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, TextIO

from spacy.language import Language
from spacy.util import load_meta

from .errors import DepkitError

# `stat.IO_REPARSE_TAG_MOUNT_POINT`, which exists only on Windows.
JUNCTION_TAG = 0xA0000003
# Smaller files, which a user may edit, stay apart.
MIN_SHARED_BYTES = 2**16


@contextmanager
def replacing_file(path: Path) -> Iterator[TextIO]:
    """Write UTF-8 text that takes the place of `path` once complete. A `.gz` file is compressed."""
    if path.is_dir():
        raise DepkitError(f"{path} is a folder. Name a file to write to.")
    if path.exists() and not path.is_file():
        # A device or a pipe cannot be replaced.
        with path.open("w", encoding="utf-8", newline="\n") as device:
            yield device
        return
    with staging(path.resolve()) as staged:
        with ExitStack() as stack:
            stream: Any = stack.enter_context(staged.open("wb"))
            if path.suffix.lower() == ".gz":
                stream = stack.enter_context(gzip.GzipFile(path.name, "wb", fileobj=stream))
            yield stack.enter_context(io.TextIOWrapper(stream, "utf-8", newline="\n"))
        sync(staged)
        if path.exists():
            shutil.copymode(path, staged)
        staged.replace(path.resolve())


def save_pipeline(nlp: Language, path: Path) -> None:
    """Save in place of any earlier pipeline. Files that the user added to its folder are kept."""
    check_pipeline_target(path)
    path = path.resolve()
    with staging(path) as staged:
        nlp.to_disk(staged)
        if is_pipeline(path):
            replaced = {*load_meta(path / "meta.json").get("components", []), "vocab", "tokenizer"}
            for entry in path.iterdir():
                if entry.name not in replaced and not (staged / entry.name).exists():
                    copy = shutil.copytree if entry.is_dir() else shutil.copy2
                    copy(entry, staged / entry.name)
        for file in filter(Path.is_file, staged.rglob("*")):
            sync(file)
        swap_in(staged, path)


def save_pipelines(pipelines: Iterable[tuple[str, Language]], folder: Path) -> None:
    """Save each under its name. Files that are the same become hard links to one on the disk, so
    any of the folders can still be copied alone."""
    first_with: dict[bytes, Path] = {}
    for name, nlp in pipelines:
        save_pipeline(nlp, folder / name)
        for file in (folder / name).rglob("*"):
            if file.is_file() and file.stat().st_size >= MIN_SHARED_BYTES:
                first = first_with.setdefault(hashlib.sha256(file.read_bytes()).digest(), file)
                # Some file systems have no links.
                with staging(file) as link, suppress(OSError):
                    link.hardlink_to(first)
                    link.replace(file)


def is_pipeline(path: Path) -> bool:
    return (path / "config.cfg").is_file() and (path / "meta.json").is_file()


def check_pipeline_target(path: Path) -> None:
    """Fail now, not after the work, if a pipeline cannot be saved at `path`."""
    if path.exists() and not is_pipeline(path) and (not path.is_dir() or any(path.iterdir())):
        raise DepkitError(f"{path} exists and is not a pipeline. Name a new or empty folder.")
    if Path.cwd().is_relative_to(path.resolve()):
        raise DepkitError(f"{path} holds the working directory, so it cannot be replaced.")
    with staging(path.resolve()) as staged:
        staged.mkdir()


def swap_in(staged: Path, path: Path) -> None:
    if not path.exists():
        staged.rename(path)
        return
    earlier = path.rename(staged.with_suffix(".earlier"))
    try:
        staged.rename(path)
    except BaseException:
        if not path.exists():
            earlier.rename(path)
        raise
    remove_tree(earlier)


@contextmanager
def staging(path: Path) -> Iterator[Path]:
    """An unused name beside `path`, so on the same disk. Whatever is left there is removed."""
    staged = path.with_name(f".{path.name[:100]}.{secrets.token_hex(4)}.partial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield staged
    except OSError as error:
        raise DepkitError(f"{path}: cannot be written: {error.strerror or error}") from error
    finally:
        if staged.exists():
            remove_tree(staged)


def remove_tree(path: Path) -> None:
    """Remove a folder or a file, read-only or not. What a link leads to is left alone."""
    if path.is_dir() and not is_link(path):
        # A folder that belongs to someone else may allow it as it is.
        with suppress(PermissionError):
            path.chmod(path.stat().st_mode | stat.S_IRWXU)
        for entry in list(path.iterdir()):
            remove_tree(entry)
        path.rmdir()
        return
    try:
        path.unlink()
    except PermissionError:
        if is_link(path):
            raise
        # Windows does not remove a read-only file.
        path.chmod(path.stat().st_mode | stat.S_IWUSR)
        path.unlink()


def is_link(path: Path) -> bool:
    """A symbolic link, or a junction on Windows."""
    return path.is_symlink() or getattr(path.lstat(), "st_reparse_tag", 0) == JUNCTION_TAG


def sync(file: Path) -> None:
    """Windows flushes only a file that is open for writing, which a read-only one cannot be."""
    mode = file.stat().st_mode
    is_read_only = not mode & stat.S_IWUSR
    if is_read_only:
        file.chmod(mode | stat.S_IWUSR)
    with file.open("rb+") as stream:
        os.fsync(stream.fileno())
    if is_read_only:
        file.chmod(mode)
