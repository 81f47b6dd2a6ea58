"""Tells CoNLL-U, JSON and plain text apart, by a file's name or else by how it starts."""

import json
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

TEXT_SUFFIXES = {".txt", ".text"}
JSON_SUFFIXES = {".json", ".jsonl", ".ndjson"}
TREEBANK_SUFFIXES = {".conllu", ".conllup", ".conll", ".conllx"}
TREEBANK_ROW = re.compile(r'[ "]*\d+([-.]\d+)?[ "]*(\t[^\t]*){5}')
TREEBANK_COMMENT = re.compile(r'"?# *(sent_id *=|text *=|newdoc|newpar|global\.columns)')
JSON_OPENING = re.compile(r'(\[\s*)?\{\s*"[^"\n]*"\s*:|\[\s*\]')
ONLY_BRACKETS = re.compile(r"(\[\s*)?\{?")
MAX_OPENING_LINES = 1000


def suffix_of(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz")).suffix


def format_by_name(path: Path) -> str | None:
    if suffix_of(path) in JSON_SUFFIXES:
        return "jsonl"
    is_treebank = TREEBANK_SUFFIXES & {suffix.lower() for suffix in path.suffixes[-2:]}
    return "conllu" if is_treebank else None


def sniff_format(path: Path, pieces: Iterator[str]) -> tuple[str, Iterator[str]]:
    """`conllu`, `jsonl` or `text`, and the input with what was read of it put back.

    It reads no further than it must, as someone may be typing.
    """
    seen, opening = [], ""
    for piece in islice(pieces, MAX_OPENING_LINES):
        seen.append(piece)
        if TREEBANK_COMMENT.match(piece) or TREEBANK_ROW.match(piece):
            return "conllu", chain(seen, pieces)
        if not piece.lstrip(' "').startswith("#"):
            opening = f"{opening}{piece}".strip()
            if not ONLY_BRACKETS.fullmatch(opening):
                break
    # A name that says text takes more to overrule.
    may_be_json = suffix_of(path) not in TEXT_SUFFIXES or '"text"' in opening
    return "jsonl" if may_be_json and opens_records(opening) else "text", chain(seen, pieces)


def opens_records(opening: str) -> bool:
    """Prose may start with a bracket, or even with some JSON that it goes on to talk about."""
    if not JSON_OPENING.match(opening):
        return False
    try:
        _, end = json.JSONDecoder().raw_decode(opening)
    except (RecursionError, ValueError):
        # The value goes on in the next line, or is a broken record.
        return True
    return opening[end:].lstrip()[:1] in ("", ",", "{", "[")
