"""`depkit convert`"""

from pathlib import Path
from typing import Annotated

import typer

from ..classic.phrases.conversion import convert_files
from ..classic.phrases.head_rules import HeadRules
from ..corpora.outputs import refuse_to_overwrite
from ..display.formats import Output
from ..formats.inputs import list_files
from ..formats.sentence import ParsedSentence
from .options import Encoding, OutputFile, format_for, write_output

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
    form = Output(format_for(output, [], "conllu"))
    trees = (ParsedSentence(sentence, None) for sentence in convert_files(paths, rules, encoding))
    write_output(output, form.text_of(trees), is_csv=form.format == "csv")
