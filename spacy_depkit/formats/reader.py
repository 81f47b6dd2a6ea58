"""Reads CoNLL-U, and says where and why when a sentence is broken."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from conllu import Token
from conllu.exceptions import ParseException
from conllu.parser import DEFAULT_FIELDS, parse_id_value

from ..errors import DepkitError
from ..progress import tell
from ..trees.structure import find_cycle
from .sentence import EMPTY, Sentence
from .text_files import display_name, read_lines

# How a spreadsheet saves a cell that holds a quotation mark, or on request every cell.
QUOTED_CELL = re.compile(r'"((?:[^"]|"")+)"')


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
    for line, block in split_blocks(read_lines(path, encoding)):
        try:
            sentence = parse_block(block, display_name(path), line)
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
    for line, block in split_blocks(lines):
        yield parse_block(block, source, line)


def split_blocks(lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    """The runs of non-blank lines, each with the number of its first line."""
    block: list[str] = []
    first = 0
    for number, line in enumerate(lines, 1):
        # Old DOS editors end a file with Ctrl-Z.
        if line.strip().strip("\x1a"):
            first = first if block else number
            block.append(line)
        elif block:
            yield first, block
            block = []
    if block:
        yield first, block


def parse_block(block: list[str], source: str, first_line: int) -> Sentence:
    comments: list[str] = []
    rows: list[Token] = []
    for number, line in enumerate(block, first_line):
        if line.lstrip(' "').startswith("#"):
            comments.append(unquote(line.rstrip("\t").lstrip()))
            continue
        # conllu's own line parser would also split a FORM at two spaces.
        cells = line.split("\t")
        while len(cells) > len(DEFAULT_FIELDS) and not cells[-1].strip():
            cells.pop()
        if len(cells) != len(DEFAULT_FIELDS):
            raise BrokenSentence(
                f"{source}, line {number}: expected 10 columns separated by tabs, "
                f"found {len(cells)}"
            )
        is_all_quoted = bool(QUOTED_CELL.fullmatch(cells[DEFAULT_FIELDS.index("deprel")]))
        cleaned = (clean_cell(cell, is_all_quoted) for cell in cells)
        row = Token(zip(DEFAULT_FIELDS, cleaned, strict=True))
        if not cells[1].strip():
            if not cells[1]:
                raise BrokenSentence(f"{source}, line {number}: FORM is empty")
            row["form"] = cells[1]
        rows.append(row)
    sentence = Sentence(comments, rows, source, first_line)
    check_ids(sentence)
    return sentence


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
