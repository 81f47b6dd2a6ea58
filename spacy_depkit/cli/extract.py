"""`depkit extract`"""

import json
from enum import Enum
from functools import partial
from typing import Annotated

import typer

from ..apps.facts.extraction import extract_facts
from ..apps.paths import entity_paths
from ..apps.records import extraction_records
from ..corpora.jobs import keeping_rejected
from ..corpora.streams import harvest_stream
from ..progress import progress_bar
from .inputs import InputFormat, InputPaths, NProcess, input_is_idle, open_inputs
from .options import (
    Effort,
    Encoding,
    Model,
    OutputFile,
    as_file,
    load_pipeline,
    refuse_to_overwrite,
    write_output,
)
from .thresholds import check_min_confidence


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
    input_format: InputFormat = InputFormat.auto,
    n_process: NProcess = 1,
    encoding: Encoding = None,
) -> None:
    """Write facts, and the paths between entities, as JSON Lines with their confidence."""
    inputs, nlp = open_inputs(paths, input_format, encoding, output), load_pipeline(model, effort)
    refuse_to_overwrite(inputs.paths, [output])
    if min_confidence:
        check_min_confidence(nlp, min_confidence)
    facts = partial(extract_facts, phrases=phrases.value, asserted_only=asserted_only)
    harvest = partial(
        extraction_records,
        partial(facts, min_confidence=min_confidence),
        partial(entity_paths, min_confidence=min_confidence),
    )
    is_idle = partial(input_is_idle, inputs)
    with keeping_rejected(as_file(output)) as keep:
        records = harvest_stream(nlp, inputs, harvest, n_process, is_idle, keep)
        counted = progress_bar(records, "Extracting", "records", hidden=as_file(output) is None)
        write_output(output, (json.dumps(record, ensure_ascii=False) + "\n" for record in counted))
