"""`depkit parse`"""

import gc
import os
import sys
from dataclasses import replace
from enum import Enum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from ..corpora.jobs import SHARDS, beside, choose_runner, keeping_rejected, run_job
from ..corpora.languages import noting_language
from ..corpora.shards import ShardedJob
from ..corpora.streams import parse_stream
from ..display.formats import FORMATS, Output
from ..formats.inputs import Reading
from ..util.errors import DepkitError
from ..util.terminal import progress_bar
from .inputs import (
    InputFormat,
    InputPaths,
    NProcess,
    ParagraphPerLine,
    Scheduler,
    TextColumn,
    input_is_idle,
    open_inputs,
)
from .options import Effort, Encoding, Model, as_file, format_for, load_pipeline, write_output
from .thresholds import Unfamiliar, choose_threshold


class Format(str, Enum):
    table = "table"
    conllu = "conllu"
    jsonl = "jsonl"
    html = "html"
    csv = "csv"


def parse(
    paths: InputPaths = None,
    model: Model = None,
    effort: Effort = None,
    output: Annotated[
        str | None,
        typer.Option(metavar="FILE", help="Write to this file, or shards to a folder: parsed/"),
    ] = None,
    output_format: Annotated[
        Format | None,
        typer.Option(
            "--format", help="Default: table in a terminal, else by FILE's name or conllu."
        ),
    ] = None,
    input_format: InputFormat = InputFormat.auto,
    text_column: TextColumn = None,
    paragraph_per_line: ParagraphPerLine = False,
    min_confidence: Annotated[
        float | None,
        typer.Option(
            metavar="P", help="Blank out arcs below P, or in a table or drawing mark them."
        ),
    ] = None,
    precision: Annotated[
        float | None,
        typer.Option(metavar="P", help="The same, at the confidence that gives this precision."),
    ] = None,
    per_label: Annotated[
        bool, typer.Option("--per-label", help="Reach --precision for each label on its own.")
    ] = False,
    unfamiliar: Unfamiliar = False,
    n_process: NProcess = 1,
    scheduler: Scheduler = None,
    shard_size: Annotated[
        int, typer.Option(metavar="N", min=1, help="Characters of input in a shard.")
    ] = 250_000,
    encoding: Encoding = None,
) -> None:
    """Parse text, CoNLL-U, JSON or CSV, and give every arc its probability of being right."""
    target = as_file(Path(output)) if output else None
    to_folder = bool(output and target and (output.endswith(("/", os.sep)) or target.is_dir()))
    to_terminal = target is None and sys.stdout.isatty()
    by_name = format_for(target, FORMATS, "table" if to_terminal else "conllu")
    format_name = output_format.value if output_format else by_name
    reading = Reading(input_format.value, encoding, text_column, paragraph_per_line)
    inputs, nlp = open_inputs(paths, reading, target, format_name), load_pipeline(model, effort)
    # Rows come and go so fast that Python would keep searching the whole pipeline for garbage.
    gc.freeze()
    threshold = choose_threshold(nlp, min_confidence, precision, per_label, unfamiliar)
    if scheduler or to_folder:
        if target is None or format_name not in ("conllu", "jsonl"):
            raise DepkitError("A job in shards needs --output, and writes conllu or jsonl.")
        runner = choose_runner(nlp, n_process, scheduler)
        inputs = replace(
            inputs, is_corpus=True, names_documents=inputs.names_documents or to_folder
        )
        items, columns = inputs.with_columns()
        folder, file = (target, None) if to_folder else (beside(target, SHARDS), target)
        job = ShardedJob(folder, Output(format_name, threshold, columns), shard_size)
        run_job(job, nlp, noting_language(items, nlp.lang), runner, file)
        return
    items, columns = inputs.with_columns()
    items = noting_language(items, nlp.lang)
    form, is_idle = Output(format_name, threshold, columns), partial(input_is_idle, inputs)
    with keeping_rejected(target) as keep:
        results = parse_stream(
            nlp, items, n_process, is_idle, keep, sentence_confidence=form.has_sentence_confidence
        )
        counted = progress_bar(results, "Parsing", "sentences", hidden=to_terminal)
        write_output(target, form.text_of(counted), is_csv=format_name == "csv")
