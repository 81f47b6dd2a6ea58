"""The one place where users' files are opened and decoded."""

import codecs
import gzip
import io
import re
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import IO, Any

from ..errors import DepkitError

STANDARD_INPUT = Path("-")
GZIP_SIGNATURE = b"\x1f\x8b"
# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
SURROGATE = re.compile("[\ud800-\udfff]")
NOT_TEXT = "this is not Unicode text. Name the file's encoding with --encoding"
# Old DOS editors end a file with Ctrl-Z.
DOS_END = "\x1a"
# The most characters that are read at once, and that are held of a line, sentence or JSON record.
MAX_PIECE, MAX_RECORD = 2**16, 10_000_000
TOO_LONG = f"it is longer than {MAX_RECORD:,} characters"


def mark_bad_bytes(error: Any) -> tuple[str, int]:
    """Text is decoded in blocks, so a lone surrogate shows which line a bad byte is on.

    Python's `surrogateescape` does the same, but refuses the low bytes of broken UTF-16.
    """
    return "".join(chr(0xDC00 + byte) for byte in error.object[error.start : error.end]), error.end


codecs.register_error("depkit-mark", mark_bad_bytes)


def display_name(path: Path) -> str:
    return "standard input" if path == STANDARD_INPUT else str(path)


def is_undecoded(text: str) -> bool:
    return not text.isascii() and SURROGATE.search(text) is not None


def read_lines(path: Path, encoding: str | None = None) -> Iterator[str]:
    """Stream a file's lines without their line breaks."""
    for number, line in enumerate(join_pieces(read_pieces(path, encoding)), 1):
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


def read_pieces(path: Path, encoding: str | None = None, *, strict: bool = True) -> Iterator[str]:
    """Stream a file's lines, each ending in a line break, and a long one in several pieces.

    The file may be gzipped, and `-` is standard input.
    A byte-order mark decides the encoding. Without one it is `encoding`, or else Unicode.
    Unless `strict`, bytes that do not fit it are no error, and leave a SURROGATE in their line.
    """
    name = display_name(path)
    try:
        with ExitStack() as stack:
            stream: Any = sys.stdin.buffer
            if path != STANDARD_INPUT:
                stream = stack.enter_context(path.open("rb"))
            elif not hasattr(stream, "peek"):
                stream = io.BufferedReader(stream)
            if stream.peek(2).startswith(GZIP_SIGNATURE):
                stream = stack.enter_context(gzip.open(stream))
            yield from decode(stream, choose_encoding(stream.peek(64), encoding), name, strict)
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise DepkitError(f"{name}: the gzip file is damaged or cut short ({error})") from error
    except OSError as error:
        raise DepkitError(f"{name}: cannot be read: {error.strerror}") from error


def choose_encoding(start: bytes, declared: str | None) -> str:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    if declared:
        return declared
    # UTF-16 without a mark shows in zero bytes, nearly all at even or at odd places.
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > max(1, len(start) / 16, 8 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def decode(stream: IO[bytes], encoding: str, name: str, strict: bool) -> Iterator[str]:
    try:
        text = io.TextIOWrapper(stream, encoding, errors="depkit-mark")
    except LookupError:
        raise DepkitError(f"{name}: there is no text encoding called '{encoding}'") from None
    try:
        number, starts_line = 1, True
        for piece in iter(partial(text.readline, MAX_PIECE), ""):
            if strict and is_undecoded(piece):
                raise DepkitError(
                    f"{name}, line {number}: this is not {encoding.upper()} text. "
                    "Name the file's encoding, for example with --encoding cp1252"
                )
            # Files that were joined together have marks in the middle too.
            yield piece.lstrip("\ufeff") if starts_line else piece
            starts_line = piece.endswith("\n")
            number += starts_line
        if not starts_line:
            yield "\n"
    except UnicodeError as error:
        raise DepkitError(f"{name}: this is not {encoding.upper()} text ({error})") from error
    finally:
        if not stream.closed:
            text.detach()
