"""Options and helpers that several commands share."""

import json
import os
import sys
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import Annotated, Any

import typer
from spacy.language import Language

from ..formats.detection import suffix_of
from ..formats.text_files import STANDARD_INPUT
from ..training.cascade import find_reviser
from ..util.atomic import replacing_file
from ..util.errors import DepkitError
from ..util.loading import load
from ..util.terminal import printable_lines

Model = Annotated[
    str | None,
    typer.Option(
        metavar="DIR", help="A folder, a package, or a name from `depkit info`. Default: en."
    ),
]
Effort = Annotated[
    float | None,
    typer.Option(metavar="SHARE", help="How many of the words a cascade parses again, 0 to 1."),
]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="Encoding of input that is not Unicode: cp1252.")
]
SkipInvalid = Annotated[
    bool, typer.Option("--skip-invalid", help="Report broken sentences and go on without them.")
]
JsonFile = Annotated[
    Path | None, typer.Option("--json", metavar="FILE", help="Also write the scores as JSON.")
]
OutputFile = Annotated[Path | None, typer.Option(metavar="FILE", help="Write to this file.")]
OutputFolder = Annotated[Path, typer.Option(metavar="DIR", help="Where to save the pipeline.")]
SecondOpinion = Annotated[
    str | None,
    typer.Option(metavar="DIR", help="Add this pipeline's parser, and use its agreement."),
]


def load_pipeline(name: str | None, effort: float | None = None, **overrides: Any) -> Language:
    try:
        nlp = load(name, **overrides)
    except DepkitError:
        raise
    # A damaged file can make spaCy's loaders fail in any way.
    except Exception as error:
        raise DepkitError(f"Cannot load the pipeline '{name}': {str(error).strip()}") from error
    if effort is not None:
        if not (reviser := find_reviser(nlp)):
            raise DepkitError("--effort is for a cascade, such as --model cascade.")
        reviser.effort = effort
    return nlp


def as_file(output: Path | None) -> Path | None:
    """None for standard output."""
    return None if output == STANDARD_INPUT else output


def format_for(output: Path | None, formats: Collection[str], default: str) -> str:
    """The format that a file's name asks for."""
    if output and suffix_of(output) == ".csv":
        return "csv"
    suffixes = [suffix.lower().lstrip(".") for suffix in output.suffixes[-2:]] if output else []
    return next((name for name in suffixes[::-1] if name in formats and name != "csv"), default)


def write_output(path: Path | None, pieces: Iterable[str], *, is_csv: bool = False) -> None:
    """Write to a file that appears when it is complete, or piece by piece to standard output."""
    if path := as_file(path):
        with replacing_file(path) as file:
            # Without the mark, Excel reads CSV in the system's code page.
            file.write("\ufeff" * is_csv)
            file.writelines(pieces)
        return
    if sys.stdout.isatty():
        pieces = map(printable_lines, pieces)
    try:
        for piece in pieces:
            sys.stdout.write(piece)
            sys.stdout.flush()
    except BrokenPipeError:
        # The reader has all it wanted.
        discard_output()


def discard_output() -> None:
    """Keep Python from complaining again at exit about output that it cannot flush."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def write_json(path: Path, content: Any) -> None:
    write_output(path, [json.dumps(content, indent=2, ensure_ascii=False), "\n"])


def json_or_text(value: str) -> Any:
    try:
        return json.loads(value)
    except ValueError:
        return value
