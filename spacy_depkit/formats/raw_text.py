"""Cuts a stream of plain text into paragraphs of bounded size, and tells it from other formats."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

MAX_CHARACTERS = 20_000
# From best to worst, the places at which to cut a paragraph that runs on.
CUTS = [re.compile(pattern) for pattern in (r"[.!?]\s*\n|[。！？]", r"[.!?]\s", r"\n", r"\s")]
TREEBANK_SUFFIXES = {".conllu", ".conll", ".conllx"}
TREEBANK_ROW = re.compile(r'[ "]*\d+([-.]\d+)?[ "]*(\t[^\t]*){5}')
TREEBANK_COMMENT = re.compile(r"# *(sent_id *=|text *=|newdoc|newpar|global\.columns)")
JSON_RECORD = re.compile(r'\s*\{\s*(".*)?"text"\s*:.*\}\s*$')
MAX_COMMENT_LINES = 1000


def paragraphs(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """The text between blank lines, with its line breaks, and the offset of its first character.

    Each line counts as ending in one character.
    """
    text, offset = "", 0
    for line in chain(lines, [""]):
        text, start = f"{text}{line}\n", 0
        while len(text) - start > MAX_CHARACTERS and (end := find_cut(text, start)) < len(text):
            yield from stripped(text[start:end], offset + start)
            start = end
        if not line.strip():
            yield from stripped(text[start:], offset + start)
            start = len(text)
        text, offset = text[start:], offset + start


def stripped(text: str, offset: int) -> list[tuple[int, str]]:
    return [(offset + len(text) - len(text.lstrip()), text.strip())] if text.strip() else []


def find_cut(text: str, start: int) -> int:
    limit = start + MAX_CHARACTERS
    for pattern in CUTS:
        if cuts := list(pattern.finditer(text, start + MAX_CHARACTERS // 2, limit)):
            return cuts[-1].end()
    space = CUTS[-1].search(text, limit, limit + 4 * MAX_CHARACTERS)
    return space.end() if space else limit


def sniff_format(path: Path, lines: Iterator[str]) -> tuple[str, Iterator[str]]:
    """`conllu`, `jsonl` or `text`, by the input's name or its first lines, and those put back."""
    if TREEBANK_SUFFIXES & {suffix.lower() for suffix in path.suffixes[-2:]}:
        return "conllu", lines
    seen: list[str] = []
    for line in lines:
        seen.append(line)
        is_comment = line.lstrip(' "').startswith("#")
        if TREEBANK_COMMENT.match(line) or TREEBANK_ROW.match(line):
            return "conllu", chain(seen, lines)
        if (line.strip() and not is_comment) or len(seen) > MAX_COMMENT_LINES:
            break
    return "jsonl" if seen and JSON_RECORD.match(seen[-1]) else "text", chain(seen, lines)
