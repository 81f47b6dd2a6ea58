"""`depkit train`"""

from enum import Enum
from pathlib import Path
from typing import Annotated

import typer
from spacy.cli._util import import_code

from ..errors import DepkitError
from ..formats.inputs import Reading
from ..training import train as training
from ..training.config import find_config, read_config, shipped_config
from ..training.run import Job
from .inputs import ParagraphPerLine, TextColumn, open_unlabelled
from .options import Encoding, OutputFolder, SkipInvalid
from .thresholds import check_min_confidence
from .training_options import (
    AdaptTokenizer,
    Code,
    ConfigFile,
    DevFile,
    Lang,
    Resume,
    TrainFile,
    config_settings,
)


class ParserKind(str, Enum):
    graph = "graph"
    transition = "transition"


def train(
    context: typer.Context,
    train_path: TrainFile,
    dev_path: DevFile,
    lang: Lang,
    output: OutputFolder,
    parser: Annotated[ParserKind | None, typer.Option(help="Default: graph.")] = None,
    config: ConfigFile = None,
    encoder: Annotated[
        str | None, typer.Option(metavar="NAME", help="Tune this Hugging Face model or folder.")
    ] = None,
    resume: Resume = False,
    adapt_tokenizer: AdaptTokenizer = True,
    code: Code = None,
    jackknife: Annotated[
        int, typer.Option(metavar="N", help="Fit confidence on TRAIN, parsed by N further parsers.")
    ] = 0,
    unlabelled: Annotated[
        list[Path] | None,
        typer.Option(metavar="INPUT", help="Parse this text too, and train again with its arcs."),
    ] = None,
    min_confidence: Annotated[
        float, typer.Option(metavar="P", help="The confidence that such an arc needs.")
    ] = training.MIN_CONFIDENCE,
    text_column: TextColumn = None,
    paragraph_per_line: ParagraphPerLine = False,
    encoding: Encoding = None,
    skip_invalid: SkipInvalid = False,
) -> None:
    """Train a parser and calibrate its confidence.

    Any config value can be set too, as in: --training.max_steps 2000
    """
    if parser and config:
        raise DepkitError("Give either --parser or --config. A config names its own parser.")
    check_min_confidence(None, min_confidence)
    if code:
        import_code(code)
    path = find_config(config) if config else default_config(parser or ParserKind.graph, encoder)
    settings = {"nlp.lang": lang, **config_settings(context.args)}
    if encoder:
        settings["paths.encoder"] = (
            str(Path(encoder).resolve()) if Path(encoder).is_dir() else encoder
        )
    reading = Reading("auto", encoding, text_column, paragraph_per_line)
    text = open_unlabelled(unlabelled, reading, output) if unlabelled else None
    files, filled = (train_path, dev_path), read_config(path, settings)
    job = Job(filled, files, output, encoding, skip_invalid, adapt_tokenizer, resume)
    training.train(job, jackknife=jackknife, unlabelled=text, min_confidence=min_confidence)


def default_config(parser: ParserKind, encoder: str | None) -> Path:
    return shipped_config(f"transformer_{parser.value}" if encoder else parser.value)
