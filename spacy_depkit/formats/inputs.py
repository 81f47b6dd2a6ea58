"""Reads what is to be parsed: files and folders of plain text, CoNLL-U and JSON records."""

import sqlite3
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from ..errors import DepkitError
from ..progress import tell
from .conllu_plus import output_columns
from .detection import (
    JSON_SUFFIXES,
    TEXT_SUFFIXES,
    TREEBANK_SUFFIXES,
    format_by_name,
    sniff_format,
    suffix_of,
)
from .document_names import DocumentNames
from .json_records import RecordText, split_records
from .raw_text import paragraphs
from .reader import sift_conllu, stream_conllu
from .sentence import Columns, Rejected, Sentence
from .text_files import (
    NOT_TEXT,
    STANDARD_INPUT,
    display_name,
    is_undecoded,
    join_pieces,
    read_pieces,
)

INPUT_SUFFIXES = TEXT_SUFFIXES | JSON_SUFFIXES | TREEBANK_SUFFIXES
MAX_REASONS = 10


class NothingRead(DepkitError):
    """The input has records, and every one of them was set aside."""


class Passage(NamedTuple):
    """A paragraph, and where it starts in the text of its document, which may have an id."""

    text: str
    offset: int = 0
    document: str | int | None = None
    number: int = 1
    # What its sentences' ids begin with, which no other document's do.
    name: str | None = None

    def place(self) -> str:
        return f"{'the input' if self.document is None else self.document}, paragraph {self.number}"


Item = Passage | Sentence | Rejected


def list_files(
    inputs: Sequence[Path] | None, suffixes: Collection[str], exclude: Iterable[Path] = ()
) -> list[Path]:
    """The files, with each folder replaced by its files of these kinds, in the order of names."""
    paths, outputs = [], [path.resolve() for path in exclude]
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
            and not any(file.resolve().is_relative_to(output) for output in outputs)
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


@dataclass(frozen=True)
class Inputs:
    """In a corpus, a file's text is a document named by its path, and a bad record is Rejected
    where otherwise it is an error. Bad JSON records are always Rejected."""

    paths: Sequence[Path]
    format: str = "auto"
    encoding: str | None = None
    is_corpus: bool = False
    names_documents: bool = False

    def __iter__(self) -> Iterator[Item]:
        has_read, reasons, n_rejected = False, [], 0
        for item in self._read_all():
            if isinstance(item, Rejected):
                n_rejected += 1
                reasons += [item.reason] if n_rejected <= MAX_REASONS else []
            elif isinstance(item, Passage) or item.rows:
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

    def survives(self, path: Path, output_format: str) -> bool:
        """Whether output of this format would hold all that the file does, and could replace it."""
        if self.is_corpus or not path.is_file():
            return False
        kind, _ = self._open(path)
        return kind == "text" or kind == output_format == "conllu"

    def _open(self, path: Path) -> tuple[str, Iterator[str]]:
        kind = format_by_name(path) if self.format == "auto" else self.format
        pieces = read_pieces(path, self.encoding, strict=not (self.is_corpus or kind == "jsonl"))
        return (kind, pieces) if kind else sniff_format(path, pieces)

    def _columns_of(self, path: Path) -> list[Columns]:
        kind, pieces = self._open(path)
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
        source, (kind, pieces) = display_name(path), self._open(path)
        if kind == "jsonl":
            return read_records(pieces, source, names)
        if kind == "conllu":
            return (sift_conllu if self.is_corpus else stream_conllu)(join_pieces(pieces), source)
        return read_passages(pieces, source if self.names_documents else None, source, names)


def read_passages(
    pieces: Iterable[str], document: str | int | None, source: str, names: DocumentNames
) -> Iterator[Item]:
    name = None if document is None else names.claim(document)
    for number, (offset, text) in enumerate(paragraphs(pieces), 1):
        if is_undecoded(text):
            yield Rejected(f"{source}, paragraph {number}: {NOT_TEXT}", text)
        else:
            yield Passage(text, offset, document, number, name)


def read_records(pieces: Iterable[str], source: str, names: DocumentNames) -> Iterator[Item]:
    for record in split_records(pieces):
        try:
            document, text = id_and_text(record, source)
        except ValueError as error:
            within = f", record {record.place}" if record.place > 1 else ""
            yield Rejected(f"{source}, line {record.line}{within}: {error}", record.text)
        else:
            lines = (f"{line}\n" for line in text.split("\n"))
            yield from read_passages(lines, document, source, names)


def id_and_text(record: RecordText, source: str) -> tuple[str | int, str]:
    """A record without an `id` is named by where it starts."""
    fields = record.load()
    if not isinstance(fields, dict) or not isinstance(fields.get("text"), str):
        raise ValueError('it needs a string under "text"')
    if (document := fields.get("id")) is None:
        document = f"{source}:{record.line}" + (f".{record.place}" if record.place > 1 else "")
    if type(document) not in (str, int):
        raise ValueError('its "id" must be a string or a whole number')
    if is_undecoded(f"{document}{fields['text']}"):
        raise ValueError(NOT_TEXT)
    return document, fields["text"]
