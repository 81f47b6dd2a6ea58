"""`depkit calibrate`"""

from pathlib import Path
from typing import Annotated

import typer

from ..formats.reader import read_conllu
from ..training.assembly import add_second_parser
from ..training.cascade import add_reviser, calibrate_any
from ..util.atomic import check_pipeline_target, save_pipeline
from ..util.errors import DepkitError
from ..util.terminal import tell
from .options import (
    Effort,
    Encoding,
    OutputFolder,
    SecondOpinion,
    SkipInvalid,
    json_or_text,
    load_pipeline,
)


def calibrate(
    model: Annotated[str, typer.Argument(help="A pipeline with our parser or spaCy's.")],
    gold: Annotated[Path, typer.Argument(help="CoNLL-U that the parser was not trained on.")],
    output: OutputFolder,
    method: Annotated[
        str | None, typer.Option(metavar="NAME", help="Default: the pipeline's own, or logistic.")
    ] = None,
    option: Annotated[
        list[str] | None, typer.Option(metavar="KEY=VALUE", help="An option of the method.")
    ] = None,
    second_opinion: SecondOpinion = None,
    revised_by: Annotated[
        str | None,
        typer.Option(
            metavar="MODEL", help="Make a cascade: its parser gets the doubtful sentences."
        ),
    ] = None,
    effort: Effort = None,
    encoding: Encoding = None,
    skip_invalid: SkipInvalid = False,
) -> None:
    """Fit confidence for a pipeline's parser on gold sentences. Its trees stay as they are."""
    pairs = [item.partition("=") for item in option or []]
    if not all(key and separator for key, separator, _ in pairs):
        raise DepkitError("--option takes KEY=VALUE, as in --option k=20.")
    check_pipeline_target(output)
    sentences = read_conllu(gold, encoding, skip_invalid=skip_invalid)
    nlp = load_pipeline(model, None if revised_by else effort)
    if revised_by:
        add_reviser(nlp, load_pipeline(revised_by), effort)
    if second_opinion:
        add_second_parser(nlp, load_pipeline(second_opinion))
    calibrate_any(nlp, sentences, method, {key: json_or_text(v) for key, _, v in pairs})
    save_pipeline(nlp, output)
    tell(f"Saved the calibrated pipeline to {output}")
