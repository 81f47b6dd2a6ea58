"""Plain-text tables whose columns line up in any script."""

import unicodedata
from collections import Counter
from collections.abc import Sequence

from ..util.terminal import printable


def display_width(text: str) -> int:
    """Chinese characters take two cells of a terminal, and combining marks none."""
    if text.isascii():
        return len(text)
    visible = (c for c in text if unicodedata.category(c) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in visible)


def table(rows: Sequence[Sequence[str]], alignment: str) -> str:
    """`alignment` has a `<` or a `>` for each column."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(display_width, column)) for column in zip(*cells, strict=True)]
    lines = ("  ".join(map(pad, row, widths, alignment)).rstrip() for row in cells)
    return "".join(f"{line}\n" for line in lines)


def pad(cell: str, width: int, side: str) -> str:
    padding = " " * (width - display_width(cell))
    return cell + padding if side == "<" else padding + cell


def is_right_to_left(text: str) -> bool:
    """Whether most of its letters are."""
    classes = Counter(map(unicodedata.bidirectional, text))
    return classes["R"] + classes["AL"] > classes["L"]
