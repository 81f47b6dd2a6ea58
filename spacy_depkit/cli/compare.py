"""`depkit compare`"""

from pathlib import Path
from typing import Annotated

import typer

from ..corpora.outputs import refuse_to_overwrite
from ..display.score_tables import comparison_section
from ..formats.reader import read_treebanks
from ..formats.text_files import STANDARD_INPUT
from ..training.assembly import add_second_parser
from ..training.comparison import compare_methods
from .options import (
    Encoding,
    JsonFile,
    Model,
    SecondOpinion,
    SkipInvalid,
    load_pipeline,
    write_json,
    write_output,
)


def compare(
    dev: Annotated[Path, typer.Argument(help="CoNLL-U to fit each method on.")],
    test: Annotated[Path, typer.Argument(help="CoNLL-U to score each method on.")],
    model: Model = None,
    second_opinion: SecondOpinion = None,
    json_file: JsonFile = None,
    encoding: Encoding = None,
    skip_invalid: SkipInvalid = False,
) -> None:
    """Compare all the confidence methods that fit a pipeline's parser."""
    refuse_to_overwrite([dev, test], [json_file])
    treebanks = read_treebanks([dev, test], encoding, skip_invalid=skip_invalid)
    nlp = load_pipeline(model)
    if second_opinion:
        add_second_parser(nlp, load_pipeline(second_opinion))
    results = compare_methods(nlp, *treebanks)
    if json_file:
        write_json(json_file, results)
    if json_file != STANDARD_INPUT:
        write_output(None, [comparison_section(results).as_text()])
