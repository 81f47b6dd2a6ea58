"""Tells our own earlier output from users' files, where an output lies among the inputs."""

import os
import re
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import islice
from pathlib import Path

from ..apps.records import EVENT_COLUMNS, RECORD_COLUMNS
from ..display.formats import WORD_COLUMNS
from ..display.spreadsheets import csv_header
from ..formats.text_files import STANDARD_INPUT, read_lines
from ..util.errors import DepkitError
from .jobs import SHARDS, beside
from .shards import SHARD_NAME

# By the kind of output: how its first lines go, and what all its lines look like.
OPENINGS = {
    "conllu": r"# newdoc id = .*\n# newpar\n# sent_id = .*-1-1\n",
    "csv": re.escape(csv_header(WORD_COLUMNS)),
    "html": r"<!DOCTYPE html>\n(.*\n)*<title>Dependency trees",
    "table": r".*\n *# +word +tag +label +head +confidence\n",
    "extracted csv": "|".join(
        re.escape(csv_header(own)) for own in (RECORD_COLUMNS, EVENT_COLUMNS)
    ),
    "selected html": r"<!DOCTYPE html>\n(.*\n)*<title>Correct the doubtful arcs",
    "selected csv": re.escape(csv_header(WORD_COLUMNS)),
    "selected conllu": r"(#.*\n)*# mean_confidence = ",
}
LINES = {
    "conllu": r"(#.*|\d+[-.]\d+\t.*|.*\bConfidence=\d.*)?",
    "jsonl": r'\{"sent_id": .*, "confidence": .*, "tokens": \[.*\]\}',
    "extracted jsonl": r'\{"type": "\w+", "id": .*, "sentence": \{.*\}',
}
N_OPENING_LINES = 50


def written_to(output: Path | None, kind: str) -> Callable[[Path], bool]:
    """Says if a file is what an earlier run wrote to this file or folder of shards."""

    def is_output(file: Path) -> bool:
        if output is None:
            return False
        if file.resolve() == output.resolve():
            return is_earlier_output(file, kind)
        return is_shard(file, output)

    return is_output


def inside(folder: Path) -> Callable[[Path], bool]:
    """Says if a file belongs to the pipeline in this folder, or to the run that makes it."""
    folders = folder.resolve(), beside(folder.resolve(), ".state")
    return lambda file: any(map(file.resolve().is_relative_to, folders))


def is_shard(file: Path, output: Path) -> bool:
    folders = output.resolve(), Path(f"{output.resolve()}{SHARDS}")
    return bool(SHARD_NAME.fullmatch(file.name)) and file.resolve().parent in folders


def is_earlier_output(path: Path, kind: str) -> bool:
    """An empty file counts, since there is nothing in it to lose."""
    with suppress(DepkitError):
        opening = "".join(f"{line}\n" for line in islice(read_lines(path), N_OPENING_LINES))
        if not opening or (kind in OPENINGS and re.match(OPENINGS[kind], opening)):
            return True
        return kind in LINES and all(re.fullmatch(LINES[kind], line) for line in read_lines(path))
    return False


def refuse_to_overwrite(inputs: Iterable[Path | None], outputs: Iterable[Path | None]) -> None:
    paths = [path for path in inputs if path]
    for output in outputs:
        if output and any(is_same_file(path, output) for path in paths):
            raise DepkitError(f"{output} is an input, and writing there would lose it.")


def is_same_file(path: Path, output: Path) -> bool:
    """Standard input may have been redirected from the output."""
    try:
        source = os.fstat(sys.stdin.fileno()) if path == STANDARD_INPUT else path.stat()
        return output.is_file() and os.path.samestat(source, output.stat())
    except (OSError, ValueError):
        return False
