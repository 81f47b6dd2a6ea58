"""`depkit select`"""

from typing import Annotated

import typer

from ..apps.selection import least_sure
from ..corpora.jobs import keeping_rejected
from ..corpora.streams import parse_stream
from ..display.formats import Output
from ..formats.inputs import Reading
from ..formats.sentence import ParsedSentence
from ..util.terminal import progress_bar
from .inputs import InputFormat, InputPaths, NProcess, ParagraphPerLine, TextColumn, open_inputs
from .options import (
    Effort,
    Encoding,
    Model,
    OutputFile,
    as_file,
    format_for,
    load_pipeline,
    write_output,
)


def select(
    paths: InputPaths = None,
    model: Model = None,
    effort: Effort = None,
    output: OutputFile = None,
    count: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Stop at this many sentences.")
    ] = None,
    words: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Stop at this many words.")
    ] = None,
    min_length: Annotated[
        int, typer.Option(metavar="N", min=1, help="Leave out sentences of fewer words.")
    ] = 1,
    input_format: InputFormat = InputFormat.auto,
    text_column: TextColumn = None,
    paragraph_per_line: ParagraphPerLine = False,
    n_process: NProcess = 1,
    encoding: Encoding = None,
) -> None:
    """Rank sentences for annotation, least sure first, as CoNLL-U ready to correct."""
    format_name = format_for(output, [], "conllu")
    reading = Reading(input_format.value, encoding, text_column, paragraph_per_line)
    inputs = open_inputs(paths, reading, as_file(output), f"selected {format_name}")
    nlp = load_pipeline(model, effort)
    items, columns = inputs.with_columns()
    with keeping_rejected(as_file(output)) as keep:
        results = parse_stream(nlp, items, n_process, on_rejected=keep, sentence_confidence=False)
        sentences = (parsed.sentence for parsed in progress_bar(results, "Parsing", "sentences"))
        chosen = least_sure(sentences, count=count, words=words, min_length=min_length)
        lines = Output(format_name, columns=columns).text_of(
            ParsedSentence(s, None) for s in chosen
        )
        write_output(output, lines, is_csv=format_name == "csv")
