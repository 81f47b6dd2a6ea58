"""Finds the records in JSON Lines, JSON arrays and pretty-printed objects, as they stream by.

A JSON parser stops at the first fault. This only follows strings and brackets, to hand `json` one
record at a time, so a broken record costs no other.
"""

import io
import json
import math
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from .encodings import SURROGATE, is_undecoded
from .text_files import DOS_END, FENCE, MAX_RECORD, NOT_TEXT, TOO_LONG

MAX_DEPTH = 500
# A string ends with its line at the latest. `open` matches if the piece ends first.
TOKEN = re.compile(r'"(?:[^"\\\n]+|\\.)*(?P<open>\\?\Z)?"?|[][{},\n]|[^][{},\n"]+')
TRAILING_COMMA = re.compile(r'("(?:[^"\\]|\\.)*")|,(?=\s*[]}])', re.DOTALL)
# What people put between records: a comment, or the fence of a Markdown code block.
ASIDE = re.compile(rf"\s*(//|#).*|{FENCE.pattern}")
DEPTH_CHANGE = {"{": 1, "[": 1, "}": -1, "]": -1}


class RecordText:
    """The text of one record, gathered token by token. `place` counts the records of a line."""

    def __init__(self, line: int, place: int, indent: int, is_object: bool) -> None:
        self.line, self.place, self.indent, self.is_object = line, place, indent, is_object
        self.fault: str | None = None
        self._text, self._depth, self._last = io.StringIO(), 0, ""
        self._is_pretty_printed = False

    def add(self, token: str) -> None:
        self._is_pretty_printed |= token == "\n" and self._last == "{" and self._depth == 1
        self._depth += DEPTH_CHANGE.get(token, 0)
        self._last = token.rstrip()[-1:] or self._last
        if self._depth > MAX_DEPTH:
            self.fault = f"it is nested more than {MAX_DEPTH} deep"
        if self._text.tell() + len(token) > MAX_RECORD:
            self.fault = TOO_LONG
        if self.fault != TOO_LONG:
            self._text.write(token)

    @property
    def is_closed(self) -> bool:
        return self.is_object and self._depth == 0

    def ends_before(self, token: str, indent: int | None, in_array: bool) -> bool:
        """Whether a record that is no object, or was cut short, is over. Only the first token of
        a line has an `indent`."""
        if token == "{" and indent is not None and indent <= self.indent:
            # Printed with an indent of 0, an inner object starts its line as a record does.
            return not (self._is_pretty_printed and self._last in ":[,")
        if self.is_object:
            return False
        return self._depth <= 0 and token in ("\n", ",", "]") if in_array else token == "\n"

    @property
    def content(self) -> str:
        return self._text.getvalue().rstrip("\n")

    def id_and_text(self, key: str) -> tuple[str | int | None, str]:
        """Raises a ValueError that gives the cause."""
        fields = self.load()
        if not isinstance(fields, dict) or not isinstance(text := fields.get(key), str):
            raise ValueError(f'it needs a string under "{key}"')
        # pandas writes a column of whole numbers with a gap as floats, and the gap as NaN.
        if isinstance(id_ := fields.get("id"), float):
            id_ = None if math.isnan(id_) else int(id_) if id_.is_integer() else str(id_)
        if id_ is not None and type(id_) not in (str, int):
            raise ValueError('its "id" must be a string or a number')
        if half := SURROGATE.search(f"{id_}{text}"):
            cut = f"it holds {half[0]!a}, half of a character that was cut in two"
            raise ValueError(NOT_TEXT if half[0] in self.content else cut)
        return id_, text

    def load(self) -> Any:
        if self.fault:
            raise ValueError(self.fault)
        with suppress(json.JSONDecodeError):
            return json.loads(self.content, strict=False)
        try:
            return json.loads(TRAILING_COMMA.sub(r"\1", self.content), strict=False)
        except json.JSONDecodeError as error:
            # In Shift JIS, half of a character can pass for a backslash.
            cause = NOT_TEXT if is_undecoded(self.content) else f"it is not JSON ({error.msg})"
            raise ValueError(cause) from None


def split_records(pieces: Iterable[str]) -> Iterator[RecordText]:
    """The values at the top level, and in place of an array there, its elements."""
    record, in_array, last_start = None, False, (0, 0)
    for token, line, indent, is_first in placed(tokens(pieces)):
        if record and record.ends_before(token, indent if is_first else None, in_array):
            yield record
            record = None
        if record is None:
            if token == ("]" if in_array else "["):
                in_array = not in_array
                continue
            if token == "," or not token.strip().strip(DOS_END):
                continue
            last_start = line, last_start[1] + 1 if last_start[0] == line else 1
            record = RecordText(*last_start, indent, is_object=token == "{")
        record.add(token)
        if record.is_closed:
            yield record
            record = None
    if record is None and in_array:
        record = RecordText(line, 1, 0, is_object=False)
        record.fault = "the array has no closing bracket, so the file may be cut short"
    if record:
        yield record


def tokens(pieces: Iterable[str]) -> Iterator[str]:
    """Brackets, commas, line breaks, strings and what lies between. Joined, they are the input."""
    reopening = ""
    for piece in pieces:
        for found in TOKEN.finditer(reopening + piece):
            yield found[0][len(reopening) :]
            reopening = "" if found["open"] is None else f'"{found["open"]}'


def placed(tokens: Iterable[str]) -> Iterator[tuple[str, int, int, bool]]:
    """Each token, its line's number and indent, and whether only that indent comes before it."""
    line, indent, is_first = 1, 0, True
    for token in tokens:
        yield token, line, indent, is_first
        if token == "\n":
            line, indent, is_first = line + 1, 0, True
        elif is_first and token.isspace():
            indent += len(token)
        else:
            is_first = False
