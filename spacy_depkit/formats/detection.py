"""Tells CoNLL-U, JSON, tables and plain text apart, by a file's name or else by how it starts."""

import json
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from .conllu_plus import DECLARATION

TEXT_SUFFIXES = {".txt", ".text"}
JSON_SUFFIXES = {".json", ".jsonl", ".ndjson"}
TREEBANK_SUFFIXES = {".conllu", ".conllup", ".conll", ".conllx"}
TABLE_SUFFIXES = {".csv", ".tsv", ".tab"}
TREEBANK_ROW = re.compile(r'[ "]*\d+([-.]\d+)?[ "]*\t')
TREEBANK_COMMENT = re.compile(r'"?# *((sent_id|text) *=|new(doc|par)( +id *=|["\s]*$))')
SPACED_ROW = re.compile(r"\d+(-\d+)?(\s+\S+){9}")
JSON_OPENING = re.compile(r'(\[\s*)?\{\s*"[^"\n]*"\s*:|\[\s*\]')
ONLY_BRACKETS = re.compile(r"(\[\s*)?\{?")
MAX_OPENING_LINES = 1000
MAX_COLUMN_NAME = 60


def suffix_of(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz")).suffix


def format_by_name(path: Path) -> str | None:
    if suffix_of(path) in JSON_SUFFIXES:
        return "jsonl"
    is_treebank = TREEBANK_SUFFIXES & {suffix.lower() for suffix in path.suffixes[-2:]}
    return "conllu" if is_treebank else None


def sniff_format(
    path: Path, pieces: Iterator[str], text_column: str | None = None
) -> tuple[str, Iterator[str]]:
    """`conllu`, `jsonl`, `csv` or `text`, and the input with what was read of it put back.

    It reads no further than it must, as someone may be typing.
    """
    seen, opening, has_comment = [], "", False
    for piece in islice(pieces, MAX_OPENING_LINES):
        seen.append(piece)
        is_row = TREEBANK_ROW.match(piece) and (has_comment or has_treebank_cells(piece))
        if is_row or DECLARATION.match(piece.lstrip('"')):
            return "conllu", chain(seen, pieces)
        has_comment |= bool(TREEBANK_COMMENT.match(piece))
        if not piece.lstrip(' "').startswith("#"):
            opening = f"{opening}{piece}".strip()
            if not ONLY_BRACKETS.fullmatch(opening):
                break
    suffix, rest = suffix_of(path), chain(seen, pieces)
    # A broken treebank is better refused than read as prose.
    if has_comment and (not opening or SPACED_ROW.match(opening)):
        return "conllu", rest
    # A name that says text takes more to overrule.
    may_be_json = suffix not in TEXT_SUFFIXES or f'"{text_column or "text"}"' in opening
    if may_be_json and opens_records(opening):
        return "jsonl", rest
    is_table = suffix in TABLE_SUFFIXES or (text_column and suffix not in TEXT_SUFFIXES)
    return "csv" if is_table or is_header(opening, text_column or "text") else "text", rest


def has_treebank_cells(row: str) -> bool:
    """Other tables have numbered rows too, but not these blanks, nor a tag and then a head."""
    cells = [cell.strip(' "\n') for cell in row.split("\t")]
    is_full = len(cells) >= 10 and cells[3].isupper() and cells[6].isdecimal()
    return is_full or (len(cells) >= 6 and cells.count("_") >= 2)


def is_header(line: str, text_column: str) -> bool:
    """Prose may list "sound, text, pictures" too, but it puts spaces after its commas."""
    cells = [cell.strip('"').casefold() for cell in re.split("[\t;,]", line)]
    is_prose = any(cell.startswith(" ") or len(cell) > MAX_COLUMN_NAME for cell in cells)
    return len(cells) > 1 and text_column.casefold() in cells and not is_prose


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
