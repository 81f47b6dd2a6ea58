"""`depkit trace`"""

from pathlib import Path
from typing import Annotated

import typer

from ..display.trace import model_traces, oracle_traces
from ..formats.reader import read_conllu
from ..transitions.systems import get_system
from ..util.errors import DepkitError
from .inputs import ParagraphPerLine
from .options import Encoding, load_pipeline, write_output


def trace(
    text: Annotated[str | None, typer.Argument(help="Text for the model to parse.")] = None,
    model: Annotated[
        str | None, typer.Option(metavar="DIR", help="A pipeline with a transition parser.")
    ] = None,
    gold: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Follow the oracle through these trees.")
    ] = None,
    system: Annotated[
        str | None, typer.Option(metavar="NAME", help="The oracle's system. Default: arc-standard.")
    ] = None,
    paragraph_per_line: ParagraphPerLine = False,
    encoding: Encoding = None,
) -> None:
    """Show the stack, buffer and move at each step, for a model or for an oracle."""
    if gold and not (text or model):
        traces = oracle_traces(get_system(system or "arc-standard"), read_conllu(gold, encoding))
    elif text and model and not (gold or system):
        paragraphs = text.splitlines() if paragraph_per_line else [text]
        traces = model_traces(load_pipeline(model), paragraphs)
    else:
        raise DepkitError("Give TEXT with --model DIR, or --gold FILE with an optional --system.")
    write_output(None, traces)
