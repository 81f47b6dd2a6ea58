"""`depkit evaluate`"""

from pathlib import Path
from typing import Annotated

import typer

from ..corpora.streams import parse_stream
from ..display.report import report_page
from ..display.score_tables import detail_sections, summary_sections
from ..errors import DepkitError
from ..evaluation.arcs import judge
from ..evaluation.scores import all_scores
from ..formats.reader import read_conllu, read_predictions
from ..formats.text_files import STANDARD_INPUT
from ..progress import progress_bar
from .options import (
    Encoding,
    JsonFile,
    Model,
    SkipInvalid,
    load_pipeline,
    refuse_to_overwrite,
    write_json,
    write_output,
)


def evaluate(
    gold: Annotated[Path, typer.Argument(help="CoNLL-U with the right trees.")],
    model: Model = None,
    predicted: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Score this CoNLL-U, in place of a model.")
    ] = None,
    json_file: JsonFile = None,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write an HTML page with charts.")
    ] = None,
    punct: Annotated[bool, typer.Option(help="Count punctuation.")] = True,
    subtypes: Annotated[bool, typer.Option(help="Tell nmod:poss from nmod.")] = True,
    encoding: Encoding = None,
    skip_invalid: SkipInvalid = False,
) -> None:
    """Score trees and confidence on the gold file's own words and sentences."""
    if predicted and (model or skip_invalid):
        raise DepkitError("--predicted goes with neither --model nor --skip-invalid.")
    refuse_to_overwrite([gold, predicted], [json_file, report])
    truth = read_conllu(gold, encoding, skip_invalid=skip_invalid)
    if predicted:
        guesses = read_predictions(predicted, encoding)
    else:
        results = parse_stream(load_pipeline(model), truth)
        guesses = [found for found, *_ in progress_bar(results, "Parsing", "sentences", len(truth))]
    arcs = judge(truth, guesses, punctuation=punct, subtypes=subtypes)
    scores = all_scores(arcs)
    if json_file:
        write_json(json_file, scores)
    if report:
        counted = f"punctuation {'in' if punct else 'out'}, subtypes {'in' if subtypes else 'out'}"
        description = f"{predicted or model or 'The English pipeline'} on {gold.name}, {counted}."
        write_output(report, [report_page(description, scores, arcs, guesses)])
    if STANDARD_INPUT not in (json_file, report):
        sections = summary_sections(scores) + detail_sections(scores)
        write_output(None, ["\n".join(section.as_text() for section in sections)])
