"""`depkit adapt`"""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from ..display.text import table
from ..formats.inputs import list_files
from ..formats.reader import read_treebanks
from ..training import adapt as adaptation
from ..training.adapt import Outcome, Report
from ..util.atomic import check_pipeline_target, save_pipeline
from ..util.terminal import tell
from .options import Encoding, Model, OutputFolder, SkipInvalid, load_pipeline, write_output


def adapt(
    corrected: Annotated[
        list[Path], typer.Argument(help="CoNLL-U files or folders. A head or label may be _.")
    ],
    output: OutputFolder,
    model: Model = None,
    encoding: Encoding = None,
    skip_invalid: SkipInvalid = False,
) -> None:
    """Fine-tune a pipeline on a few corrected sentences, and calibrate it on them too."""
    check_pipeline_target(output)
    files = list_files(corrected, {".conllu", ".conllup"})
    read = read_treebanks(files, encoding, skip_invalid=skip_invalid)
    report = adaptation.adapt(nlp := load_pipeline(model), [s for own in read for s in own])
    save_pipeline(nlp, output)
    write_output(None, report_lines(report))
    tell(f"Saved the adapted pipeline to {output}")


def report_lines(report: Report) -> Iterator[str]:
    header = ["", "LAS", *(f"asked for {asked:.0%}" for asked in report.after.promises)]
    yield f"On the {report.n_checked} checked sentences, cross-validated:\n"
    yield table([header, row("before", report.before), row("after", report.after)], "<>>>>")
    for asked, count in report.wanted.items():
        more = f"about {count} more would" if count else "more alone are unlikely to"
        yield f"These sentences cannot support a precision of {asked:.0%}, and {more}.\n"


def row(name: str, outcome: Outcome) -> list[str]:
    cells = (
        f"{own.delivered:.1%}, keeping {own.kept:.0%}" if own else "no threshold"
        for own in outcome.promises.values()
    )
    return [name, f"{outcome.las:.1f}", *cells]
