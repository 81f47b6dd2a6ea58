"""`depkit extract`"""

from collections.abc import Callable
from enum import Enum
from functools import partial
from typing import Annotated

import typer

from ..apps.facts.extraction import extract_events, extract_facts
from ..apps.paths import entity_paths
from ..apps.records import extraction_records, record_lines
from ..corpora.jobs import keeping_rejected
from ..corpora.languages import noting_language
from ..corpora.streams import collect_stream
from ..formats.inputs import Reading
from ..util.errors import DepkitError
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
    events: Annotated[
        bool, typer.Option("--events", help="One record for each clause, in place of all else.")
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
    """Write facts and the paths between entities, or events, as JSON Lines or CSV."""
    if events and phrases != Phrases.core:
        raise DepkitError("--phrases is for facts. The arguments of --events are always whole.")
    format_name = output_format.value if output_format else format_for(output, [], "jsonl")
    reading = Reading(input_format.value, encoding, text_column, paragraph_per_line)
    inputs = open_inputs(paths, reading, as_file(output), f"extracted {format_name}")
    nlp = load_pipeline(model, effort)
    if min_confidence:
        check_min_confidence(nlp, min_confidence)
    facts = partial(extract_facts, phrases=phrases.value)
    finders: list[Callable] = [extract_events] if events else [facts, entity_paths]
    collect = partial(extraction_records, finders, min_confidence, asserted_only)
    is_idle = partial(input_is_idle, inputs)
    items = noting_language(inputs, nlp.lang)
    with keeping_rejected(as_file(output)) as keep:
        records = collect_stream(nlp, items, collect, n_process, is_idle, keep)
        counted = progress_bar(records, "Extracting", "records", hidden=as_file(output) is None)
        lines = record_lines(counted, format_name, of_events=events)
        write_output(output, lines, is_csv=format_name == "csv")
