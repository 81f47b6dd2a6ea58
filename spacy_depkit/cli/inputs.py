"""The arguments of the commands that read text to parse."""

import select
import sys
from enum import Enum
from pathlib import Path
from typing import Annotated

import typer

from ..corpora.jobs import beside
from ..formats.inputs import INPUT_SUFFIXES, Inputs, list_files
from ..formats.text_files import STANDARD_INPUT
from ..progress import tell
from .options import as_file

InputPaths = Annotated[
    list[Path] | None,
    typer.Argument(
        metavar="[INPUT]...",
        help="Files or folders of text, CoNLL-U or JSON records. Default: standard input.",
    ),
]
NProcess = Annotated[int, typer.Option(metavar="N", min=1, help="Processes to use.")]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")]
SHARDS = ".shards"


class InputFormat(str, Enum):
    auto = "auto"
    text = "text"
    conllu = "conllu"
    jsonl = "jsonl"


def open_inputs(
    given: list[Path] | None, input_format: InputFormat, encoding: str | None, output: Path | None
) -> Inputs:
    # Output that lies in an input folder must not be read on the next run.
    outputs = (
        [file, *(beside(file, end) for end in (SHARDS, ".state"))]
        if (file := as_file(output)) and file.name
        else []
    )
    paths = list_files(given, INPUT_SUFFIXES, outputs)
    if paths == [STANDARD_INPUT] and sys.stdin.isatty():
        tell("Type some text, and a blank line to parse it. Ctrl-D ends.")
    is_corpus = len(paths) > 1 or any(path.is_dir() for path in given or [])
    return Inputs(paths, input_format.value, encoding, is_corpus, names_documents=is_corpus)


def input_is_idle(inputs: Inputs) -> bool:
    """Whether reading on would have to wait for whoever writes to standard input."""
    try:
        return inputs.paths == [STANDARD_INPUT] and not select.select([sys.stdin], [], [], 0)[0]
    except (OSError, ValueError):
        # Windows cannot tell, except that a person at a terminal is slow.
        return not sys.stdin.closed and sys.stdin.isatty()
