"""`depkit distill`"""

from pathlib import Path
from typing import Annotated

import typer
from spacy.cli._util import import_code

from ..formats.inputs import Reading
from ..training import distill as distillation
from ..training.assembly import join_teachers
from ..training.config import find_config, read_config
from ..training.labelling import Text
from ..training.run import Job
from ..util.errors import DepkitError
from .inputs import NProcess, ParagraphPerLine, Scheduler, TextColumn, open_unlabelled
from .options import Encoding, OutputFolder, SkipInvalid, load_pipeline
from .training_options import (
    DEV_FILE,
    LANG,
    TRAIN_FILE,
    AdaptTokenizer,
    Code,
    ConfigFile,
    Resume,
    config_settings,
)


def distill(
    context: typer.Context,
    train_path: Annotated[Path, TRAIN_FILE],
    dev_path: Annotated[Path, DEV_FILE],
    teacher: Annotated[
        list[str], typer.Option(metavar="MODEL", help="It labels the text. Several of them vote.")
    ],
    text: Annotated[
        list[Path], typer.Option(metavar="PATH", help="A file or folder of unlabelled text.")
    ],
    lang: Annotated[str, LANG],
    output: OutputFolder,
    init: Annotated[
        str | None, typer.Option(metavar="MODEL", help="Go on from this pipeline's weights.")
    ] = None,
    text_column: TextColumn = None,
    paragraph_per_line: ParagraphPerLine = False,
    labelled: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Keep the teacher's parses here, for other runs too."),
    ] = None,
    config: ConfigFile = None,
    resume: Resume = False,
    adapt_tokenizer: AdaptTokenizer = True,
    code: Code = None,
    n_process: NProcess = 1,
    scheduler: Scheduler = None,
    encoding: Encoding = None,
    skip_invalid: SkipInvalid = False,
) -> None:
    """Train a small parser on a treebank and on a larger one's parses of any text.

    Any config value can be set too, as in: --training.max_steps 2000
    """
    if code:
        import_code(code)
    settings = {"nlp.lang": lang, **config_settings(context.args)}
    start = load_pipeline(init) if init else None
    if start and start.lang != lang:
        raise DepkitError(
            f"The pipeline '{init}' is for the language '{start.lang}', not '{lang}'."
        )
    if labelled and labelled.resolve().is_relative_to(output.resolve()):
        raise DepkitError("--labelled needs a folder outside --output, which is replaced.")
    student = read_config(find_config(config or Path("student")), settings, start)
    reading = Reading("auto", encoding, text_column, paragraph_per_line)
    items = open_unlabelled(text, reading, output, labelled)
    files, adapts_tokenizer = (train_path, dev_path), adapt_tokenizer and not start
    distillation.distill(
        Job(student, files, output, encoding, skip_invalid, adapts_tokenizer, resume),
        lambda: join_teachers(list(map(load_pipeline, teacher))),
        Text(items, folder=labelled, n_process=n_process, scheduler=scheduler),
        start,
    )
