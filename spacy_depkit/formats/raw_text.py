"""Cuts a stream of plain text into paragraphs of bounded size."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

MAX_CHARACTERS = 20_000
# How far a paragraph may run on to reach a space.
MAX_LOOKAHEAD = 5 * MAX_CHARACTERS
# From best to worst, the places at which to cut a paragraph that runs on.
CUTS = [re.compile(pattern) for pattern in (r"[.!?]\s*\n|[。！？]", r"[.!?]\s", r"\n", r"\s")]


def paragraphs(pieces: Iterable[str], per_line: bool = False) -> Iterator[tuple[int, str]]:
    """The text between blank lines, with its line breaks, and the offset of its first character.

    The pieces are lines with their line breaks, or parts of lines. With `per_line`, every line
    break ends a paragraph.
    """
    text, offset, is_blank = "", 0, True
    for piece in chain(pieces, ["\n"]):
        text, start, ends_line = text + piece, 0, piece.endswith("\n")
        # Inside a line, wait for all that decides the cut, so that it falls as in the whole line.
        enough = MAX_CHARACTERS if ends_line else MAX_LOOKAHEAD
        while len(text) - start > enough and (end := find_cut(text, start)) < len(text):
            yield from stripped(text[start:end], offset + start)
            start = end
        is_blank = is_blank and not piece.strip()
        if ends_line and (is_blank or per_line):
            yield from stripped(text[start:], offset + start)
            start = len(text)
        text, offset, is_blank = text[start:], offset + start, is_blank or ends_line


def stripped(text: str, offset: int) -> list[tuple[int, str]]:
    return [(offset + len(text) - len(text.lstrip()), text.strip())] if text.strip() else []


def find_cut(text: str, start: int) -> int:
    limit = start + MAX_CHARACTERS
    for pattern in CUTS:
        if cuts := list(pattern.finditer(text, start + MAX_CHARACTERS // 2, limit)):
            return cuts[-1].end()
    space = CUTS[-1].search(text, limit, start + MAX_LOOKAHEAD)
    return space.end() if space else limit
