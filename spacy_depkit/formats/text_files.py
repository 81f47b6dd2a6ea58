"""The one place where users' files are opened and decoded."""

import codecs
import gzip
import io
import re
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO, Any

from ..util.errors import DepkitError
from .encodings import (
    MARK_BAD_BYTES,
    as_utf8,
    choose_encoding,
    decode_mixed,
    extends_ascii,
    guess_encoding,
    is_undecoded,
    other_kind,
)

STANDARD_INPUT = Path("-")
GZIP_SIGNATURE = b"\x1f\x8b"
NOT_TEXT = "this is not Unicode text"
# Old DOS editors end a file with Ctrl-Z.
DOS_END = "\x1a"
# Records that were copied from Markdown stand between two such lines.
FENCE = re.compile(r"```\w*\s*")
# The most characters that are read at once, and that are held of a line, sentence or record.
MAX_PIECE, MAX_RECORD = 2**16, 10_000_000
TOO_LONG = f"it is longer than {MAX_RECORD:,} characters"


def display_name(path: Path) -> str:
    return "standard input" if path == STANDARD_INPUT else str(path)


def read_lines(path: Path, encoding: str | None = None) -> Iterator[str]:
    """Stream a file's lines without their line breaks."""
    for number, line in enumerate(join_pieces(TextFile(path, encoding).strictly()), 1):
        if len(line) > MAX_RECORD:
            raise DepkitError(f"{display_name(path)}, line {number}: {TOO_LONG}")
        yield line


def join_pieces(pieces: Iterable[str]) -> Iterator[str]:
    """Lines without their line breaks. Of one that is too long, only enough to show that it is."""
    start = ""
    for piece in pieces:
        if piece.endswith("\n"):
            yield start + piece[:-1]
            start = ""
        elif len(start) <= MAX_RECORD:
            start += piece


@dataclass
class TextFile:
    """Streams a file's lines, each ending in a line break, and a long one in several pieces.

    The file may be gzipped, and `-` is standard input. `encoding` is for what is not Unicode.
    Bytes that cannot be decoded leave a surrogate in their line, and `fault` says what to do.
    """

    path: Path
    encoding: str | None = None
    fault: str | None = None

    def __iter__(self) -> Iterator[str]:
        name = display_name(self.path)
        try:
            with ExitStack() as stack:
                stream: Any = sys.stdin.buffer
                if self.path != STANDARD_INPUT:
                    stream = stack.enter_context(self.path.open("rb", buffering=MAX_PIECE))
                elif not hasattr(stream, "peek"):
                    stream = io.BufferedReader(stream)
                if stream.peek(2).startswith(GZIP_SIGNATURE):
                    stream = stack.enter_context(gzip.open(stream))
                yield from self._decoded(stream, stream.peek(MAX_PIECE), name)
        except (EOFError, zlib.error, gzip.BadGzipFile) as error:
            raise DepkitError(f"{name}: the gzip file is damaged or cut short ({error})") from error
        except OSError as error:
            raise DepkitError(f"{name}: cannot be read: {error.strerror}") from error
        except LookupError:
            raise DepkitError(
                f"{name}: there is no text encoding called '{self.encoding}'"
            ) from None
        except UnicodeError as error:
            raise DepkitError(f"{name}: it cannot be decoded ({error})") from error

    def strictly(self, pieces: Iterable[str] | None = None) -> Iterator[str]:
        """Its pieces, up to the first that was not decoded, which is an error."""
        number = 1
        for piece in pieces or self:
            if self.fault and is_undecoded(piece):
                raise DepkitError(f"{display_name(self.path)}, line {number}: {self.fault}")
            yield piece
            number += piece.endswith("\n")

    def explain(self, reason: str) -> str:
        """A reader sees that text was not decoded, but only the file knows why."""
        return reason.replace(NOT_TEXT, self.fault or NOT_TEXT)

    @contextmanager
    def explaining_errors(self) -> Iterator[None]:
        try:
            yield
        except DepkitError as error:
            raise DepkitError(self.explain(str(error))) from error

    def _decoded(self, stream: IO[bytes], start: bytes, name: str) -> Iterator[str]:
        if kind := other_kind(start):
            raise DepkitError(f"{name}: this is {kind}.")
        encoding = choose_encoding(start, self.encoding)
        starts_line = True
        for piece in decode(stream, encoding, start):
            if not self.fault and is_undecoded(piece):
                self.fault = advice(encoding, start, piece)
            # Files that were joined together have marks in the middle too.
            yield piece.lstrip("\ufeff") if starts_line else piece
            starts_line = piece.endswith("\n")


def decode(stream: IO[bytes], encoding: str, start: bytes) -> Iterator[str]:
    if is_utf8(encoding) or not extends_ascii(encoding):
        return split_lines(stream, encoding)
    # Latin-1 keeps every byte, and so lends the bytes Python's handling of line endings.
    pieces = (piece.encode("latin-1") for piece in split_lines(stream, "latin-1"))
    return decode_mixed(pieces, encoding, start)


def is_utf8(encoding: str) -> bool:
    return codecs.lookup(encoding).name.startswith("utf-8")


def split_lines(stream: IO[bytes], encoding: str) -> Iterator[str]:
    text, piece = io.TextIOWrapper(stream, encoding, errors=MARK_BAD_BYTES), "\n"
    try:
        for piece in iter(partial(text.readline, MAX_PIECE), ""):
            yield piece
        if not piece.endswith("\n"):
            yield "\n"
    finally:
        if not stream.closed:
            text.detach()


def advice(encoding: str, start: bytes, bad_piece: str) -> str:
    fault = f"this is not {encoding.upper()} text"
    if not extends_ascii(encoding):
        return f"{fault}. The file may be damaged"
    if is_utf8(encoding) and as_utf8(start) is not None:
        start = bad_piece.encode(errors="surrogateescape")
    if (guess := guess_encoding(start)) and codecs.lookup(guess) != codecs.lookup(encoding):
        return f"{fault}. It looks like {guess.upper()}: if so, pass --encoding {guess}"
    return f"{fault}. If it is text, name its encoding with --encoding"
