"""Reads what is to be parsed: files and folders of plain text, CoNLL-U and JSON Lines."""

import json
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..errors import DepkitError
from ..progress import tell
from .raw_text import TREEBANK_SUFFIXES, paragraphs, sniff_format
from .reader import BrokenSentence, parse_block, split_blocks
from .sentence import Sentence
from .text_files import STANDARD_INPUT, SURROGATE, display_name, read_lines

JSON_SUFFIXES = {".jsonl", ".ndjson"}
INPUT_SUFFIXES = {".txt", ".text", *JSON_SUFFIXES, *TREEBANK_SUFFIXES}
NOT_TEXT = "this is not Unicode text. Name the file's encoding with --encoding"


class Passage(NamedTuple):
    """A paragraph, and where it starts in the text of its document, which may have an id."""

    text: str
    offset: int = 0
    document: str | int | None = None
    number: int = 1

    def place(self) -> str:
        return f"{'the input' if self.document is None else self.document}, paragraph {self.number}"


class Rejected(NamedTuple):
    """A record that was set aside. `reason` says where it was, and why."""

    reason: str
    content: str


Item = Passage | Sentence | Rejected


def suffix_of(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz")).suffix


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
    where otherwise it is an error. Bad records of JSON Lines are always Rejected."""

    paths: Sequence[Path]
    format: str = "auto"
    encoding: str | None = None
    is_corpus: bool = False
    names_documents: bool = False

    def __iter__(self) -> Iterator[Item]:
        for path in self.paths:
            try:
                yield from self._read(path)
            except DepkitError as error:
                if not self.is_corpus:
                    raise
                yield Rejected(str(error), "")

    def survives(self, path: Path, output_format: str) -> bool:
        """Whether output of this format would hold all that the file does, and could replace it."""
        if self.is_corpus or not path.is_file():
            return False
        kind, _ = self._open(path)
        return kind == "text" or kind == output_format == "conllu"

    def _open(self, path: Path) -> tuple[str, Iterator[str]]:
        kind = self.format
        if kind == "auto" and suffix_of(path) in JSON_SUFFIXES:
            kind = "jsonl"
        lines = read_lines(path, self.encoding, strict=not (self.is_corpus or kind == "jsonl"))
        return sniff_format(path, lines) if kind == "auto" else (kind, lines)

    def _read(self, path: Path) -> Iterator[Item]:
        name, (kind, lines) = display_name(path), self._open(path)
        if kind == "jsonl":
            return read_records(lines, name)
        if kind == "conllu":
            return self._read_sentences(lines, name)
        return read_passages(lines, name if self.names_documents else None, name)

    def _read_sentences(self, lines: Iterable[str], name: str) -> Iterator[Item]:
        for number, block in split_blocks(lines):
            try:
                if any(map(SURROGATE.search, block)):
                    raise BrokenSentence(f"{name}, line {number}: {NOT_TEXT}")
                yield parse_block(block, name, number)
            except BrokenSentence as fault:
                if not self.is_corpus:
                    raise
                yield Rejected(str(fault), "\n".join(block))


def read_passages(lines: Iterable[str], document: str | int | None, source: str) -> Iterator[Item]:
    for number, (offset, text) in enumerate(paragraphs(lines), 1):
        if SURROGATE.search(text):
            yield Rejected(f"{source}, paragraph {number}: {NOT_TEXT}", text)
        else:
            yield Passage(text, offset, document, number)


def read_records(lines: Iterable[str], name: str) -> Iterator[Item]:
    """A record without an `id` is named by its file and line."""
    for number, line in enumerate(lines, 1):
        if not line.strip().strip("\x1a"):
            continue
        try:
            record = json.loads(line, strict=False)
            if not isinstance(record, dict) or not isinstance(record.get("text"), str):
                raise ValueError('it needs a string under "text"')
            document = f"{name}:{number}" if record.get("id") is None else record["id"]
            if type(document) not in (str, int):
                raise ValueError('its "id" must be a string or a whole number')
            if SURROGATE.search(f"{document}{record['text']}"):
                raise ValueError(NOT_TEXT)
        except (RecursionError, ValueError) as error:
            cause = (
                f"it is not JSON ({error.msg})"
                if isinstance(error, json.JSONDecodeError)
                else error
            )
            yield Rejected(f"{name}, line {number}: {cause}", line)
        else:
            yield from read_passages(record["text"].split("\n"), document, name)
