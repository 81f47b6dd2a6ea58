"""`depkit parse`"""

import math
import select
import sys
from enum import Enum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer
from spacy.language import Language

from ..components.parser import Parser
from ..display.formats import FORMATS
from ..errors import DepkitError
from ..progress import progress_bar, tell
from ..training.calibrate import find_scorer
from ..treebanks.parsing import parse_stream
from ..treebanks.raw_text import paragraphs, sniff_conllu
from ..treebanks.reader import stream_conllu
from ..treebanks.text_files import STANDARD_INPUT, display_name, read_lines
from ..treebanks.writer import Threshold
from ..trees.parse import ROOT
from .options import Encoding, Model, load_pipeline, refuse_to_overwrite, write_output


class Format(str, Enum):
    table = "table"
    conllu = "conllu"
    jsonl = "jsonl"
    html = "html"


class InputFormat(str, Enum):
    auto = "auto"
    text = "text"
    conllu = "conllu"


def parse(
    input_path: Annotated[
        Path, typer.Argument(metavar="[INPUT]", help="Text or CoNLL-U. Default: standard input.")
    ] = STANDARD_INPUT,
    model: Model = None,
    output: Annotated[Path | None, typer.Option(metavar="FILE", help="Write to this file.")] = None,
    output_format: Annotated[
        Format | None,
        typer.Option(
            "--format", help="Default: table in a terminal, else by FILE's name or conllu."
        ),
    ] = None,
    input_format: InputFormat = InputFormat.auto,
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
    n_process: Annotated[int, typer.Option(metavar="N", min=1, help="Processes to use.")] = 1,
    encoding: Encoding = None,
) -> None:
    """Parse text or CoNLL-U, and give every arc its probability of being right."""
    to_terminal = output in (None, STANDARD_INPUT) and sys.stdout.isatty()
    format_name = output_format.value if output_format else default_format(output, to_terminal)
    nlp = load_pipeline(model)
    threshold = choose_threshold(nlp, min_confidence, precision, per_label)
    if input_path == STANDARD_INPUT and sys.stdin.isatty():
        tell("Type some text, and a blank line to parse it. Ctrl-D ends.")
    lines = read_lines(input_path, encoding)
    is_conllu = input_format == InputFormat.conllu
    if input_format == InputFormat.auto:
        is_conllu, lines = sniff_conllu(input_path, lines)
    if is_conllu and format_name != "conllu":
        refuse_to_overwrite([input_path], [output])
    inputs = stream_conllu(lines, display_name(input_path)) if is_conllu else paragraphs(lines)
    results = parse_stream(nlp, inputs, n_process, partial(input_is_idle, input_path))
    counted = progress_bar(results, "Parsing", "sentences", hidden=to_terminal)
    write_output(output, FORMATS[format_name](counted, threshold))


def default_format(output: Path | None, to_terminal: bool) -> str:
    suffixes = [suffix.lower().lstrip(".") for suffix in output.suffixes[-2:]] if output else []
    return next(
        (name for name in suffixes if name in FORMATS), "table" if to_terminal else "conllu"
    )


def input_is_idle(path: Path) -> bool:
    """Whether reading on would have to wait for whoever writes to standard input."""
    try:
        return path == STANDARD_INPUT and not select.select([sys.stdin], [], [], 0)[0]
    except (OSError, ValueError):
        # Windows cannot tell, except that a person at a terminal is slow.
        return not sys.stdin.closed and sys.stdin.isatty()


def choose_threshold(
    nlp: Language, min_confidence: float | None, precision: float | None, per_label: bool
) -> Threshold | None:
    if per_label and precision is None:
        raise DepkitError("--per-label goes with --precision.")
    if min_confidence is not None and precision is not None:
        raise DepkitError("Give either --min-confidence or --precision, not both.")
    scorer = find_scorer(nlp)
    if min_confidence is not None:
        if not 0 <= min_confidence <= 1:
            raise DepkitError(f"--min-confidence is from 0 to 1, not {min_confidence}.")
        if not (scorer or any(isinstance(pipe, Parser) for _, pipe in nlp.pipeline)):
            raise DepkitError("This pipeline gives no confidence. Run `depkit calibrate` on it.")
        return lambda _: min_confidence
    if precision is None:
        return None
    if scorer is None:
        raise DepkitError("--precision needs a calibrated pipeline. Run `depkit calibrate` on it.")
    if not per_label:
        overall = scorer.threshold(precision)
        tell(f"Keeping arcs with a confidence of {overall} or more.")
        return lambda _: overall
    by_label = scorer.thresholds(precision)
    reachable = {label: value for label, value in by_label.items() if value is not None}
    if not reachable:
        raise DepkitError(f"No label can be promised a precision of {precision:g}.")
    if missed := sorted(set(by_label) - set(reachable)):
        tell(f"That precision is out of reach, so no arc is kept, for: {' '.join(missed)}")
    return lambda label: reachable.get(ROOT if label == "root" else label, math.inf)
