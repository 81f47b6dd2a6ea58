"""Reads CoNLL-U and CoNLL-U Plus, and says where and why when a sentence is broken."""

import re
from collections.abc import Iterable, Iterator
from itertools import takewhile
from pathlib import Path

from conllu import Token
from conllu.exceptions import ParseException
from conllu.parser import DEFAULT_FIELDS, parse_id_value

from ..trees.structure import find_cycle
from ..util.errors import DepkitError
from ..util.terminal import tell
from .conllu_plus import declared_columns
from .encodings import is_undecoded
from .sentence import EMPTY, Columns, Rejected, Sentence
from .text_files import (
    DOS_END,
    MAX_RECORD,
    NOT_TEXT,
    TOO_LONG,
    TextFile,
    display_name,
    join_pieces,
    read_lines,
)

# How a spreadsheet saves a cell that holds a quotation mark, or on request every cell.
QUOTED_CELL = re.compile(r'"((?:[^"]|"")+)"')
BLANK_ROW = dict.fromkeys(DEFAULT_FIELDS, EMPTY)


class BrokenSentence(DepkitError):
    """A fault in one sentence, which leaves the rest of the file readable."""


def read_treebanks(
    paths: Iterable[Path], encoding: str | None = None, *, skip_invalid: bool = False
) -> list[list[Sentence]]:
    """Read whole files. All their broken sentences are reported at once, and skipped on request."""
    treebanks, faults = [], []
    for path in paths:
        sentences, found = read_checked(path, encoding)
        if not sentences:
            raise DepkitError(
                "\n".join([f"{display_name(path)} holds no valid sentence.", *found[:20]])
            )
        treebanks.append(sentences)
        faults += found
    count = f"{len(faults)} broken sentence{'s' * (len(faults) > 1)}"
    if faults and not skip_invalid:
        advice = "Mend the data, or leave such sentences out with --skip-invalid."
        raise DepkitError("\n".join([f"Found {count}:", *faults, advice]))
    if faults:
        tell("\n".join([f"Skipping {count}:", *faults]))
    return treebanks


def read_conllu(
    path: Path, encoding: str | None = None, *, skip_invalid: bool = False
) -> list[Sentence]:
    return read_treebanks([path], encoding, skip_invalid=skip_invalid)[0]


def read_checked(path: Path, encoding: str | None) -> tuple[list[Sentence], list[str]]:
    """The sentences whose trees are sound, and what is wrong with the others."""
    sentences, faults = [], []
    lines = join_pieces(TextFile(path, encoding).strictly())
    for sentence in sift_conllu(lines, display_name(path)):
        if isinstance(sentence, Rejected):
            faults.append(sentence.reason)
            continue
        try:
            check_tree(sentence)
        except BrokenSentence as fault:
            faults.append(str(fault))
        else:
            sentences += [sentence] if sentence.words else []
    return sentences, faults


def read_predictions(path: Path, encoding: str | None = None) -> list[Sentence]:
    """Read a parser's output, in which the heads need not form trees."""
    sentences = [
        s for s in stream_conllu(read_lines(path, encoding), display_name(path)) if s.words
    ]
    for sentence in sentences:
        check_heads(sentence)
    return sentences


def stream_conllu(lines: Iterable[str], source: str) -> Iterator[Sentence]:
    """Read sentences one at a time, to be parsed. Their HEAD column may hold anything."""
    for sentence in sift_conllu(lines, source):
        if isinstance(sentence, Rejected):
            raise BrokenSentence(sentence.reason)
        yield sentence


def sift_conllu(lines: Iterable[str], source: str) -> Iterator[Sentence | Rejected]:
    """Each sentence, or what is wrong with it. Columns are as they were last declared."""
    columns: Columns = ()
    for first_line, block in split_blocks(lines):
        for i, line in enumerate(takewhile(is_comment, block)):
            if declared := declared_columns(clean_comment(line), f"{source}, line {first_line}"):
                columns, block, first_line = declared, block[:i] + block[i + 1 :], first_line + 1
                break
        try:
            if block:
                yield parse_block(block, columns, source, first_line)
        except BrokenSentence as fault:
            yield Rejected(str(fault), "\n".join(block))


def split_blocks(lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    """The runs of non-blank lines, each with the number of its first line.

    Of one that is too long, only enough to show that it is.
    """
    block: list[str] = []
    first = size = 0
    for number, line in enumerate(lines, 1):
        if line.strip().strip(DOS_END):
            first = first if block else number
            if size <= MAX_RECORD:
                block.append(line)
                size += len(line)
        elif block:
            yield first, block
            block, size = [], 0
    if block:
        yield first, block


def parse_block(block: list[str], columns: Columns, source: str, first_line: int) -> Sentence:
    if sum(map(len, block)) > MAX_RECORD:
        raise BrokenSentence(f"{source}, line {first_line}: {TOO_LONG}")
    if is_undecoded("".join(block)):
        raise BrokenSentence(f"{source}, line {first_line}: {NOT_TEXT}")
    sentence, fields = Sentence([], [], source, first_line, columns), columns or DEFAULT_FIELDS
    for number, line in enumerate(block, first_line):
        # Where ID does not come first, a row too can start with "#".
        if is_comment(line) and (fields[0] == "id" or "\t" not in line.rstrip("\t")):
            sentence.comments.append(clean_comment(line))
            continue
        try:
            row = parse_row(line, fields)
        except BrokenSentence as fault:
            raise BrokenSentence(f"{source}, line {number}: {fault}") from None
        if columns:
            row = Token(BLANK_ROW | {"id": str(len(sentence.rows) + 1)} | row)
        sentence.rows.append(row)
    check_ids(sentence)
    return sentence


def is_comment(line: str) -> bool:
    return line.lstrip(' "').startswith("#")


def clean_comment(line: str) -> str:
    return unquote(line.rstrip("\t").lstrip())


def parse_row(line: str, fields: Columns) -> Token:
    # conllu's own line parser would also split a FORM at two spaces.
    cells = line.split("\t")
    while len(cells) > len(fields) and not cells[-1].strip():
        cells.pop()
    if len(cells) != len(fields):
        raise BrokenSentence(
            f"expected {len(fields)} columns separated by tabs, found {len(cells)}"
        )
    row = Token(zip(fields, cells, strict=True))
    if " " not in line and '"' not in line and all(cells):
        return row
    if not (form := row["form"]):
        raise BrokenSentence("FORM is empty")
    # Neither column holds a quotation mark of its own.
    is_all_quoted = bool(QUOTED_CELL.fullmatch(row.get("deprel", row.get("id", ""))))
    row.update({name: clean_cell(cell, is_all_quoted) for name, cell in row.items()})
    if not form.strip():
        row["form"] = form
    return row


def clean_cell(cell: str, is_all_quoted: bool) -> str:
    cell = cell.strip(" ")
    return (unquote(cell) if is_all_quoted or '""' in cell else cell) or EMPTY


def unquote(cell: str) -> str:
    quoted = QUOTED_CELL.fullmatch(cell)
    return quoted[1].replace('""', '"') if quoted else cell


def check_ids(sentence: Sentence) -> None:
    last, covered = 0, 0
    for row in sentence.rows:
        if row["id"] == str(last + 1):
            last += 1
            continue
        try:
            id_ = parse_id_value(row["id"])
        except ParseException:
            id_ = None
        if isinstance(id_, tuple) and id_[:2] == (last, "."):
            continue
        is_range = isinstance(id_, tuple) and id_[:2] == (last + 1, "-") and covered <= last
        if isinstance(id_, tuple) and is_range and id_[2] <= len(sentence.words):
            covered = id_[2]
            continue
        hint = ". Is a blank line missing?" if id_ == 1 else ""
        raise BrokenSentence(
            f"{sentence.place(row)}: ID '{row['id']}' is out of place, "
            f"the next word's is {last + 1}{hint}"
        )
    if sentence.rows and not last:
        raise BrokenSentence(f"{sentence.place()}: the sentence has no words")


def check_heads(sentence: Sentence) -> None:
    words = sentence.words
    for word in words:
        head = word["head"]
        if head != EMPTY and not head.isdecimal():
            raise BrokenSentence(f"{sentence.place(word)}: HEAD '{head}' is not a word's number")
        if head != EMPTY and int(head) > len(words):
            raise BrokenSentence(
                f"{sentence.place(word)}: HEAD {head} is out of range, "
                f"the sentence has {len(words)} words"
            )


def check_tree(sentence: Sentence) -> None:
    check_heads(sentence)
    words = sentence.words
    for word in words:
        if word["head"].lstrip("0") == word["id"]:
            raise BrokenSentence(f"{sentence.place(word)}: word {word['id']} heads itself, a cycle")
    if cycle := find_cycle(sentence.heads):
        chain = " -> ".join(str(word + 1) for word in [*cycle, cycle[0]])
        raise BrokenSentence(f"{sentence.place(words[cycle[0]])}: the heads form a cycle, {chain}")
    roots = [words[word] for word, head in enumerate(sentence.heads) if word == head]
    if len(roots) > 1:
        ids = ", ".join(root["id"] for root in roots)
        raise BrokenSentence(f"{sentence.place(roots[1])}: several roots, words {ids}")
