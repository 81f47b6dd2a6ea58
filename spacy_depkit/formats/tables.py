"""Reads CSV and TSV files as spreadsheets save them, and finds the column that holds the text."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ..util.errors import DepkitError
from .encodings import is_undecoded
from .text_files import DOS_END, FENCE, MAX_RECORD, NOT_TEXT, TOO_LONG

DELIMITERS = "\t;,"
# For a table of one column, in whose cells a comma is just a comma.
NO_DELIMITER = "\x1f"
# Excel takes the delimiter from such a first line.
DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\W*', re.IGNORECASE)
MAX_OPENING_LINES = 100


class TableRow(NamedTuple):
    """`content` is the row as it stands in the file."""

    line: int
    cells: list[str]
    content: str

    @property
    def names(self) -> list[str]:
        return [column_key(cell) for cell in self.cells]

    @property
    def n_filled(self) -> int:
        return sum(1 for cell in self.cells if cell.strip().strip(DOS_END))


class Table(NamedTuple):
    """The places of the columns that are read. A table without a header has no `names`."""

    delimiter: str
    header_line: int
    names: list[str]
    width: int
    text: int
    id: int | None = None

    def id_and_text(self, row: TableRow) -> tuple[str | None, str]:
        """Raises a ValueError that gives the cause."""
        if len(row.content) > MAX_RECORD:
            raise ValueError(TOO_LONG)
        if len(row.cells) <= self.text or any(map(str.strip, row.cells[self.width :])):
            raise ValueError(f"it has {len(row.cells)} cells, and the table {self.width} columns")
        id_ = "" if self.id is None else "".join(row.cells[self.id : self.id + 1]).strip()
        if is_undecoded(id_ + row.cells[self.text]):
            raise ValueError(NOT_TEXT)
        return id_ or None, row.cells[self.text]


def column_key(name: str) -> str:
    return " ".join(name.split()).casefold()


def open_table(
    lines: Iterator[str], source: str, text_column: str | None
) -> tuple[Table | None, Iterator[TableRow]]:
    """The table, unless the file is empty, and the rows below its header that hold something."""
    opening = list(islice(lines, MAX_OPENING_LINES))
    if not (table := find_table(opening, source, text_column)):
        return None, iter(())
    rows = split_rows(chain(opening, lines), table.delimiter)
    # Files that were joined together repeat the header.
    return table, (r for r in rows if r.line > table.header_line and r.names != table.names)


def find_table(opening: list[str], source: str, text_column: str | None) -> Table | None:
    delimiters, wanted = DELIMITERS, column_key(text_column or "text")
    if declared := DECLARED_DELIMITER.fullmatch("".join(opening[:1])):
        delimiters, opening = declared[1], ["", *opening[1:]]
    readings = {delimiter: list(split_rows(opening, delimiter)) for delimiter in delimiters}
    if not all(readings.values()):
        return None
    headers = [(row, d) for d, rows in readings.items() for row in header_rows(rows, wanted)]
    if headers and not wanted.isdecimal():
        header, delimiter = max(headers, key=lambda h: (h[0].n_filled, len(h[0].cells), -h[0].line))
        names = header.names
        if names.count(wanted) == 1 and names.count("id") <= 1:
            id_ = names.index("id") if "id" in names else None
            delimiter = delimiter if len(names) > 1 else NO_DELIMITER
            return Table(delimiter, header.line, names, len(names), names.index(wanted), id_)
        problem = f"two columns are called '{wanted if names.count(wanted) > 1 else 'id'}'"
    else:
        delimiter = max(delimiters, key=lambda d: regularity(readings[d]))
        header = max(readings[delimiter][:10], key=lambda row: row.n_filled)
        width = len(header.cells)
        if wanted.isdecimal() and 0 < int(wanted) <= width:
            delimiter = delimiter if width > 1 else NO_DELIMITER
            return Table(delimiter, int(bool(declared)), [], width, int(wanted) - 1)
        problem = f"no column is called '{text_column or 'text'}'"
    if is_undecoded(header.content):
        raise DepkitError(f"{source}, line {header.line}: {NOT_TEXT}")
    raise DepkitError(
        f"{source}: {problem}. Its columns are: {', '.join(repr(c[:40]) for c in header.cells)}. "
        "Name the one with the text by --text-column, or give its number if there is no header."
    )


def header_rows(rows: list[TableRow], wanted: str) -> Iterator[TableRow]:
    """Rows with a cell of this name, under nothing that could be data: a title has fewer cells."""
    widest = 0
    for number, row in enumerate(rows):
        is_first = row.n_filled > widest or (number == 1 and widest == 1) or "id" in row.names
        if wanted in row.names and is_first:
            yield row
        widest = max(widest, row.n_filled)


def regularity(rows: list[TableRow]) -> int:
    """How many rows have the commonest number of cells, of two or more."""
    widths = [len(row.cells) for row in rows if len(row.cells) > 1]
    return max(map(widths.count, widths), default=0)


def split_rows(lines: Iterable[str], delimiter: str) -> Iterator[TableRow]:
    """The rows that are not empty. A stray quotation mark is text, and costs no other row."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_RECORD))
    unread: deque[str] = deque()
    taken: list[str] = []
    lines, number = iter(lines), 1

    def take() -> Iterator[str]:
        while (line := unread.popleft() if unread else next(lines, None)) is not None:
            taken.append(line)
            yield f"{line}\n"

    while True:
        try:
            cells = next(
                csv.reader(take(), delimiter=delimiter, strict=True, skipinitialspace=True)
            )
        except StopIteration:
            return
        except csv.Error:
            cells = None
        if cells is None or are_unquoted_rows(taken, delimiter):
            unread.extendleft(reversed(taken[1:]))
            del taken[1:]
            cells = loose_cells(taken[0], delimiter)
        row = TableRow(number, cells, "\n".join(taken))
        if row.n_filled and not FENCE.fullmatch(row.content):
            yield row
        number += len(taken)
        taken.clear()


def are_unquoted_rows(lines: list[str], delimiter: str) -> bool:
    """Many programs write TSV without quoting, where one row's quote can pair with another's."""
    widths = {line.count("\t") for line in lines if line}
    return delimiter == "\t" and len(lines) > 1 and len(widths) == 1 and 0 not in widths


def loose_cells(line: str, delimiter: str) -> list[str]:
    end = re.escape(delimiter)
    cells = re.finditer(rf' *"((?:[^"]|"")*)" *{end}|([^{end}]*){end}', line + delimiter)
    return [cell[2] if cell[1] is None else cell[1].replace('""', '"') for cell in cells]
