"""`depkit extract`"""

from enum import Enum
from functools import partial
from typing import Annotated

import typer

from ..apps.facts.extraction import extract_facts
from ..apps.paths import entity_paths
from ..apps.records import extraction_records, record_lines
from ..corpora.jobs import keeping_rejected
from ..corpora.streams import collect_stream
from ..formats.inputs import Reading
from ..util.terminal import progress_bar
from .inputs import (
    InputFormat,
    InputPaths,
    NProcess,
    ParagraphPerLine,
    TextColumn,
    input_is_idle,
    open_inputs,
)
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
from .thresholds import check_min_confidence


class Format(str, Enum):
    jsonl = "jsonl"
    csv = "csv"


class Phrases(str, Enum):
    core = "core"
    full = "full"


def extract(
    paths: InputPaths = None,
    model: Model = None,
    effort: Effort = None,
    output: OutputFile = None,
    min_confidence: Annotated[
        float, typer.Option(metavar="P", help="Leave out what is less likely than this.")
    ] = 0.0,
    phrases: Annotated[
        Phrases, typer.Option(help="full: whole arguments, and facts from every kind of clause.")
    ] = Phrases.core,
    asserted_only: Annotated[
        bool, typer.Option("--asserted-only", help="Keep only facts that the text stands behind.")
    ] = False,
    output_format: Annotated[
        Format | None, typer.Option("--format", help="Default: by FILE's name, or jsonl.")
    ] = None,
    input_format: InputFormat = InputFormat.auto,
    text_column: TextColumn = None,
    paragraph_per_line: ParagraphPerLine = False,
    n_process: NProcess = 1,
    encoding: Encoding = None,
) -> None:
    """Write facts, and the paths between entities, as JSON Lines or CSV, with their confidence."""
    format_name = output_format.value if output_format else format_for(output, [], "jsonl")
    reading = Reading(input_format.value, encoding, text_column, paragraph_per_line)
    inputs = open_inputs(paths, reading, as_file(output), f"extracted {format_name}")
    nlp = load_pipeline(model, effort)
    if min_confidence:
        check_min_confidence(nlp, min_confidence)
    facts = partial(extract_facts, phrases=phrases.value, asserted_only=asserted_only)
    collect = partial(
        extraction_records,
        partial(facts, min_confidence=min_confidence),
        partial(entity_paths, min_confidence=min_confidence),
    )
    is_idle = partial(input_is_idle, inputs)
    with keeping_rejected(as_file(output)) as keep:
        records = collect_stream(nlp, inputs, collect, n_process, is_idle, keep)
        counted = progress_bar(records, "Extracting", "records", hidden=as_file(output) is None)
        write_output(output, record_lines(counted, format_name), is_csv=format_name == "csv")
