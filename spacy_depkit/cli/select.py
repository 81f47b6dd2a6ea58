"""`depkit select`"""

from typing import Annotated

import typer

from ..apps.selection import least_sure
from ..corpora.jobs import keeping_rejected
from ..corpora.streams import parse_stream
from ..formats.conllu_plus import serialize_all
from ..progress import progress_bar
from .inputs import InputFormat, InputPaths, NProcess, open_inputs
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
    n_process: NProcess = 1,
    encoding: Encoding = None,
) -> None:
    """Rank sentences for annotation, least sure first, as CoNLL-U ready to correct."""
    inputs, nlp = open_inputs(paths, input_format, encoding, output), load_pipeline(model, effort)
    refuse_to_overwrite(inputs.paths, [output])
    items, columns = inputs.with_columns()
    with keeping_rejected(as_file(output)) as keep:
        results = parse_stream(nlp, items, n_process, on_rejected=keep, sentence_confidence=False)
        sentences = (parsed.sentence for parsed in progress_bar(results, "Parsing", "sentences"))
        chosen = least_sure(sentences, count=count, words=words, min_length=min_length)
        write_output(output, serialize_all(chosen, columns))
