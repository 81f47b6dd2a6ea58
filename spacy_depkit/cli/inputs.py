"""The arguments of the commands that read text to parse."""

import select
import sys
from collections.abc import Callable
from enum import Enum
from pathlib import Path
from typing import Annotated

import typer

from ..corpora.outputs import inside, is_shard, refuse_to_overwrite, written_to
from ..corpora.shards import REJECTED
from ..formats.inputs import INPUT_SUFFIXES, Inputs, Reading, list_files
from ..formats.text_files import STANDARD_INPUT
from ..util.errors import DepkitError
from ..util.terminal import tell

InputPaths = Annotated[
    list[Path] | None,
    typer.Argument(
        metavar="[INPUT]...",
        help="Files or folders of text, CoNLL-U, JSON or CSV. Default: standard input.",
    ),
]
TextColumn = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="The CSV column or JSON key with the text. Default: text."),
]
ParagraphPerLine = Annotated[
    bool, typer.Option("--paragraph-per-line", help="No sentence runs over a line break.")
]
NProcess = Annotated[int, typer.Option(metavar="N", min=1, help="Processes to use.")]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")]


class InputFormat(str, Enum):
    auto = "auto"
    text = "text"
    conllu = "conllu"
    jsonl = "jsonl"
    csv = "csv"


def open_inputs(
    given: list[Path] | None, reading: Reading, output: Path | None, kind: str
) -> Inputs:
    """The inputs of a command that writes this kind of output, which must cost none of them."""
    inputs = find_inputs(given, reading, written_to(output, kind))
    if output:
        refuse_to_overwrite(inputs.paths, [Path(f"{output}{REJECTED}")])
        if not inputs.survives(output, kind):
            refuse_to_overwrite(inputs.paths, [output])
        if shards := [path for path in inputs.paths if is_shard(path, output)]:
            raise DepkitError(f"{shards[0]} is an input, and writing to {output} would lose it.")
    return inputs.with_clear_tables(given or [])


def open_unlabelled(
    given: list[Path], reading: Reading, output: Path, labelled: Path | None = None
) -> Inputs:
    """The inputs of a command that saves a pipeline to `output`, and shards to `labelled`."""
    in_output, is_labelled = inside(output), written_to(labelled, "conllu")
    inputs = find_inputs(given, reading, lambda file: in_output(file) or is_labelled(file))
    if shards := list(filter(is_labelled, inputs.paths)):
        raise DepkitError(f"{shards[0]} is an input, and writing to {labelled} would lose it.")
    return inputs.with_clear_tables(given)


def find_inputs(
    given: list[Path] | None, reading: Reading, is_output: Callable[[Path], bool]
) -> Inputs:
    paths = list_files(given, INPUT_SUFFIXES, is_output)
    if paths == [STANDARD_INPUT] and sys.stdin.isatty():
        tell("Type some text, and a blank line to parse it. Ctrl-D ends.")
    is_corpus = len(paths) > 1 or any(path.is_dir() for path in given or [])
    return Inputs(paths, reading, is_corpus, names_documents=is_corpus)


def input_is_idle(inputs: Inputs) -> bool:
    """Whether reading on would have to wait for whoever writes to standard input."""
    try:
        return inputs.paths == [STANDARD_INPUT] and not select.select([sys.stdin], [], [], 0)[0]
    except (OSError, ValueError):
        # Windows cannot tell, except that a person at a terminal is slow.
        return not sys.stdin.closed and sys.stdin.isatty()
