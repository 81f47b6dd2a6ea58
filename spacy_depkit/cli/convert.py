"""`depkit convert`"""

from pathlib import Path
from typing import Annotated

import typer

from ..formats.inputs import list_files
from ..phrases.conversion import convert_files
from ..phrases.head_rules import HeadRules
from .options import Encoding, OutputFile, refuse_to_overwrite, write_output

SUFFIXES = {".ptb", ".mrg", ".prd", ".psd", ".penn", ".tree", ".trees", ".parse", ".fid"}


def convert(
    inputs: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[INPUT]...", help="Files or folders. Default: standard input."),
    ] = None,
    output: OutputFile = None,
    head_rules: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Your own table. Default: English.")
    ] = None,
    encoding: Encoding = None,
) -> None:
    """Turn Penn-style bracketed trees into CoNLL-U, by head rules."""
    paths = list_files(inputs, SUFFIXES)
    refuse_to_overwrite([*paths, head_rules], [output])
    rules = HeadRules(head_rules, encoding) if head_rules else HeadRules()
    write_output(output, (s.serialize() for s in convert_files(paths, rules, encoding)))
