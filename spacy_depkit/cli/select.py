"""`depkit select`"""

from enum import Enum
from typing import Annotated

import typer

from ..apps.review import offers
from ..apps.selection import least_sure
from ..components.pipeline import last_tree_setter
from ..corpora.jobs import keeping_rejected
from ..corpora.languages import noting_language
from ..corpora.streams import parse_stream
from ..display.formats import Output
from ..display.review import review_page
from ..formats.inputs import Reading
from ..formats.sentence import ParsedSentence
from ..trees.parse import ROOT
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

# More would not fit in what a browser keeps for a page, nor in a day's work.
PAGE_SENTENCES = 200


class Format(str, Enum):
    conllu = "conllu"
    html = "html"
    csv = "csv"


def select(
    paths: InputPaths = None,
    model: Model = None,
    effort: Effort = None,
    output: OutputFile = None,
    output_format: Annotated[
        Format | None,
        typer.Option("--format", help="html: a page to correct them on. Default: by FILE's name."),
    ] = None,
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
    """Rank sentences for annotation, least sure first, as CoNLL-U or a page to correct them on."""
    format_name = output_format.value if output_format else format_for(output, ["html"], "conllu")
    if format_name == "html" and not (count or words):
        count = PAGE_SENTENCES
    reading = Reading(input_format.value, encoding, text_column, paragraph_per_line)
    inputs = open_inputs(paths, reading, as_file(output), f"selected {format_name}")
    nlp = load_pipeline(model, effort)
    items, columns = inputs.with_columns()
    items = noting_language(items, nlp.lang)
    with keeping_rejected(as_file(output)) as keep:
        results = parse_stream(nlp, items, n_process, on_rejected=keep, sentence_confidence=False)
        sentences = (parsed.sentence for parsed in progress_bar(results, "Parsing", "sentences"))
        chosen = least_sure(sentences, count=count, words=words, min_length=min_length)
        if format_name == "html":
            labels = nlp.pipe_labels.get(last_tree_setter(nlp) or "", [])
            lines = review_page(offers(nlp, chosen), set(labels) - {ROOT})
        else:
            form = Output(format_name, columns=columns)
            lines = form.text_of(ParsedSentence(sentence, None) for sentence in chosen)
        write_output(output, lines, is_csv=format_name == "csv")
