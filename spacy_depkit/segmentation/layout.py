"""The sentence boundaries that a text's layout shows: blank lines, and the items of a list."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from spacy.tokens import Doc

from ..util.arrays import Ints
from ..util.columns import CONTINUES, OPEN, STARTS

LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028]")
PARAGRAPH_BREAK = re.compile("[\f\u2029]")
MARKER = re.compile(
    r"(?P<bullet>[•◦▪▫‣⁃●○■□►▶➢➤✓✔])[ \t\xa0]*(?=\S)"
    r"|(?:[-*+–—·]|\(?(?P<ordinal>\d{1,3}|[a-zA-Z])[.)])[ \t\xa0]+(?=\S)"
)
MAX_MARKER_TOKENS = 5


class Item(NamedTuple):
    """A line that begins like an item of a list. `word` and `line` count from the Doc's start."""

    word: int
    line: int
    marker: re.Match[str]
    follows_break: bool

    @property
    def number(self) -> int:
        ordinal = self.marker["ordinal"] or "0"
        return int(ordinal) if ordinal.isdigit() else ord(ordinal)


def layout_starts(doc: Doc, indices: Ints) -> Ints:
    """For the words at `indices`, STARTS or CONTINUES where the whitespace settles it."""
    breaks = {0: 2}
    for word in (np.flatnonzero(np.diff(indices) > 1) + 1).tolist():
        gap = doc[indices[word - 1] + 1 : indices[word]].text
        if n_breaks := 2 if PARAGRAPH_BREAK.search(gap) else len(LINE_BREAK.findall(gap)):
            breaks[word] = n_breaks
    starts = np.full(len(indices), OPEN)
    for item in list_items(doc, indices, breaks):
        # The marker is no sentence of its own.
        text_start, word = doc[indices[item.word]].idx + item.marker.end(), item.word + 1
        while word < len(indices) and doc[indices[word]].idx <= text_start:
            starts[word], word = CONTINUES, word + 1
        starts[item.word] = STARTS
    starts[[word for word, n_breaks in breaks.items() if n_breaks > 1]] = STARTS
    return starts


def list_items(doc: Doc, indices: Ints, breaks: dict[int, int]) -> Iterator[Item]:
    """`breaks` counts the line breaks before the first word of each line."""
    alike: dict[tuple[int, str], list[Item]] = defaultdict(list)
    paragraph = 0
    for line, (word, n_breaks) in enumerate(breaks.items()):
        paragraph, token = paragraph + (n_breaks > 1), int(indices[word])
        if marker := MARKER.match(doc[token : token + MAX_MARKER_TOKENS].text):
            follows_break = n_breaks > 1 or doc[indices[word - 1]].text[-1] in ":.!?"
            style = re.sub(r"[a-zA-Z]", "a", re.sub(r"\d+", "0", marker[0].strip()))
            alike[paragraph, style].append(Item(word, line, marker, follows_break))
    return (item for items in alike.values() if is_list(items) for item in items)


def is_list(items: list[Item]) -> bool:
    """Wrapping can bring a dash or a number to the start of a line, so those need company."""
    return bool(items[0].marker["bullet"]) or any(
        second.number - first.number in (0, 1)
        and (first.follows_break or second.line == first.line + 1)
        for first, second in pairwise(items)
    )
