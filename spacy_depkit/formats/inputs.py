"""Reads what is to be parsed: files and folders of plain text, CoNLL-U, JSON and tables."""

import sqlite3
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from ..util.errors import DepkitError
from ..util.terminal import tell
from .conllu_plus import output_columns
from .detection import (
    JSON_SUFFIXES,
    TABLE_SUFFIXES,
    TEXT_SUFFIXES,
    TREEBANK_SUFFIXES,
    format_by_name,
    sniff_format,
    suffix_of,
)
from .document_names import DocumentNames
from .encodings import is_undecoded
from .json_records import ASIDE, split_records
from .raw_text import paragraphs
from .reader import sift_conllu, stream_conllu
from .sentence import Columns, Rejected, Sentence
from .tables import open_table
from .text_files import NOT_TEXT, STANDARD_INPUT, TextFile, display_name, join_pieces

INPUT_SUFFIXES = TEXT_SUFFIXES | JSON_SUFFIXES | TREEBANK_SUFFIXES | TABLE_SUFFIXES
MAX_REASONS = 10


class NothingRead(DepkitError):
    """The input has records, and every one of them was set aside."""


class Paragraph(NamedTuple):
    """A paragraph, and where it starts in the text of its document, which may have an id."""

    text: str
    offset: int = 0
    document: str | int | None = None
    number: int = 1
    # What its sentences' ids begin with, which no other document's do.
    name: str | None = None

    def place(self) -> str:
        return f"{'the input' if self.document is None else self.document}, paragraph {self.number}"


Item = Paragraph | Sentence | Rejected


class Record(NamedTuple):
    """A JSON value or a table's row. `place` counts the records of a line."""

    line: int
    place: int
    content: str
    id_and_text: Callable[[], tuple[str | int | None, str]]


def list_files(
    inputs: Sequence[Path] | None,
    suffixes: Collection[str],
    is_output: Callable[[Path], bool] = lambda file: False,
) -> list[Path]:
    """The files, with each folder replaced by its files of these kinds, in the order of names."""
    paths = []
    for path in inputs or [STANDARD_INPUT]:
        if not path.is_dir():
            if path != STANDARD_INPUT and not path.exists():
                raise DepkitError(f"{path}: cannot be read: No such file or directory")
            paths.append(path)
            continue
        files = [
            file
            for file in sorted(path.rglob("*"))
            if file.is_file()
            and not any(part.startswith(".") for part in file.relative_to(path).parts)
            and not is_output(file)
        ]
        wanted = [file for file in files if suffix_of(file) in suffixes]
        kinds = " ".join(sorted(suffixes))
        if not wanted:
            raise DepkitError(f"{path} holds no file that ends in one of: {kinds}")
        if len(wanted) < len(files):
            tell(
                f"{path}: leaving out {len(files) - len(wanted)} files that do not end in: {kinds}"
            )
        paths += wanted
    return list(dict.fromkeys(paths))


class Reading(NamedTuple):
    """What the user has said about the files."""

    format: str = "auto"
    encoding: str | None = None
    text_column: str | None = None
    paragraph_per_line: bool = False


@dataclass(frozen=True)
class Inputs:
    """In a corpus, a file's text is a document named by its path, and a bad record is Rejected
    where otherwise it is an error. Bad JSON records and rows are always Rejected."""

    paths: Sequence[Path]
    reading: Reading = field(default_factory=Reading)
    is_corpus: bool = False
    names_documents: bool = False

    def __iter__(self) -> Iterator[Item]:
        has_read, reasons, n_rejected = False, [], 0
        for item in self._read_all():
            if isinstance(item, Rejected):
                n_rejected += 1
                reasons += [item.reason] if n_rejected <= MAX_REASONS else []
            elif isinstance(item, Paragraph) or item.rows:
                has_read = True
            yield item
        if n_rejected and not has_read:
            more = [f"and {n_rejected - MAX_REASONS} more"] if n_rejected > MAX_REASONS else []
            raise NothingRead("\n".join(["No record could be read:", *reasons, *more]))

    def with_columns(self) -> tuple[Iterator[Item], Columns]:
        """The items, and the columns that CoNLL-U output needs for them."""
        items = iter(self)
        first = list(islice(items, 1))
        # A pipe cannot be read twice, but if it comes first, its columns are known by now.
        found = [item.columns for item in first if isinstance(item, Sentence)]
        for path in filter(Path.is_file, self.paths if self.is_corpus else []):
            # The fault is reported when the file's turn comes.
            with suppress(DepkitError):
                found += self._columns_of(path)
        return chain(first, items), output_columns(found)

    def with_clear_tables(self, named: Collection[Path]) -> "Inputs":
        """Stop, before any work, at a named table whose text column is unclear. A corpus folder
        may hold tables of other things, so those that were only found there are left out."""
        kept, faults = [], []
        for path in self.paths:
            try:
                if suffix_of(path) in TABLE_SUFFIXES and path.is_file():
                    self._check_table(path, path in named)
                kept.append(path)
            except DepkitError as fault:
                if path in named:
                    raise
                faults.append(str(fault))
        if not kept:
            raise DepkitError("\n".join(faults))
        for reason in faults:
            tell(f"Leaving out {reason}")
        return replace(self, paths=kept)

    def survives(self, path: Path, output_format: str) -> bool:
        """Whether output of this format would hold all that the file does, and could replace it."""
        if self.is_corpus or output_format != "conllu" or not path.is_file():
            return False
        with suppress(DepkitError):
            return self._open(path)[1] in ("text", "conllu")
        return False

    def _open(self, path: Path) -> tuple[TextFile, str, Iterator[str]]:
        """The file, its format and its pieces."""
        file = TextFile(path, self.reading.encoding)
        kind = format_by_name(path) if self.reading.format == "auto" else self.reading.format
        pieces = iter(file)
        if not kind:
            kind, pieces = sniff_format(path, pieces, self.reading.text_column)
        return file, kind, pieces if self.is_corpus or kind == "jsonl" else file.strictly(pieces)

    def _check_table(self, path: Path, is_named: bool) -> None:
        file, kind, pieces = self._open(path)
        if kind == "csv":
            with file.explaining_errors():
                open_table(join_pieces(pieces), str(path), self.reading.text_column)
        elif self.reading.format != "auto" and not is_named:
            raise DepkitError(f"{path}: it is a table, and --input-format names another.")

    def _columns_of(self, path: Path) -> list[Columns]:
        _, kind, pieces = self._open(path)
        if kind != "conllu":
            return [()]
        sentences = (s for s in sift_conllu(join_pieces(pieces), "") if isinstance(s, Sentence))
        return [sentence.columns for sentence in islice(sentences, 1)]

    def _read_all(self) -> Iterator[Item]:
        with closing(DocumentNames()) as names:
            for path in self.paths:
                try:
                    yield from self._read(path, names)
                except DepkitError as error:
                    if not self.is_corpus:
                        raise
                    yield Rejected(str(error), "")
                except sqlite3.OperationalError as error:
                    raise DepkitError(f"Cannot keep ids in a temporary file: {error}") from error

    def _read(self, path: Path, names: DocumentNames) -> Iterator[Item]:
        source, (file, kind, pieces) = display_name(path), self._open(path)
        items: Iterable[Item]
        with file.explaining_errors():
            if kind == "conllu":
                read = sift_conllu if self.is_corpus else stream_conllu
                items = read(join_pieces(pieces), source)
            elif kind == "text":
                document = source if self.names_documents else None
                items = self._paragraphs(pieces, document, source, names)
            else:
                items = self._documents(self._records(kind, pieces, source), source, names)
            for item in items:
                if isinstance(item, Rejected):
                    item = item._replace(reason=file.explain(item.reason))
                yield item

    def _records(self, kind: str, pieces: Iterator[str], source: str) -> Iterator[Record]:
        if kind == "jsonl":
            key = self.reading.text_column or "text"
            for value in split_records(pieces):
                if ASIDE.fullmatch(value.content):
                    continue
                yield Record(
                    value.line, value.place, value.content, partial(value.id_and_text, key)
                )
            return
        table, rows = open_table(join_pieces(pieces), source, self.reading.text_column)
        if table:
            for row in rows:
                yield Record(row.line, 1, row.content, partial(table.id_and_text, row))

    def _documents(
        self, records: Iterable[Record], source: str, names: DocumentNames
    ) -> Iterator[Item]:
        """A record without an id is named by where it starts."""
        for line, place, content, id_and_text in records:
            try:
                document, text = id_and_text()
            except ValueError as error:
                within = f", record {place}" if place > 1 else ""
                yield Rejected(f"{source}, line {line}{within}: {error}", content)
                continue
            if document is None:
                document = f"{source}:{line}" + (f".{place}" if place > 1 else "")
            lines = (f"{line}\n" for line in text.split("\n"))
            yield from self._paragraphs(lines, document, source, names)

    def _paragraphs(
        self, pieces: Iterable[str], document: str | int | None, source: str, names: DocumentNames
    ) -> Iterator[Item]:
        name = None if document is None else names.claim(document)
        found = paragraphs(pieces, self.reading.paragraph_per_line)
        for number, (offset, text) in enumerate(found, 1):
            if is_undecoded(text):
                yield Rejected(f"{source}, paragraph {number}: {NOT_TEXT}", text)
            else:
                yield Paragraph(text, offset, document, number, name)
