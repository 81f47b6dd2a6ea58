"""CSV for a spreadsheet, in which users' text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

# A spreadsheet runs a cell that starts so, even if it is quoted.
FORMULA = re.compile(r"[\t\r]|\s*[-=+@＝＋－＠]")


def csv_lines(columns: Sequence[str], records: Iterable[Mapping[str, Any]]) -> Iterator[str]:
    rows = ([as_cell(record.get(name)) for name in columns] for record in records)
    for row in chain([columns], rows):
        line = io.StringIO()
        csv.writer(line, quoting=csv.QUOTE_NONNUMERIC).writerow(row)
        yield line.getvalue()


def as_cell(value: Any) -> Any:
    return f"'{value}" if isinstance(value, str) and FORMULA.match(value) else value


def csv_header(columns: Sequence[str]) -> str:
    return next(csv_lines(columns, [])).rstrip()
