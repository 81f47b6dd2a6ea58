"""`depkit train`"""

from dataclasses import replace
from enum import Enum
from pathlib import Path
from typing import Annotated

import typer
from spacy.cli._util import import_code

from ..formats.inputs import Reading
from ..training import train as training
from ..training.config import find_config, read_config, shipped_config
from ..training.joint import train_jointly
from ..training.run import Job
from ..training.treebanks import read_treebank_list
from ..util.errors import DepkitError
from .inputs import ParagraphPerLine, TextColumn, open_unlabelled
from .options import Encoding, OutputFolder, SkipInvalid
from .thresholds import check_min_confidence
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


class ParserKind(str, Enum):
    graph = "graph"
    transition = "transition"


def train(
    context: typer.Context,
    output: OutputFolder,
    train_path: Annotated[Path | None, TRAIN_FILE] = None,
    dev_path: Annotated[Path | None, DEV_FILE] = None,
    lang: Annotated[str | None, LANG] = None,
    treebanks: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="A list of treebanks, in place of TRAIN, DEV and --lang."
        ),
    ] = None,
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
    # Click hands the first two settings to the arguments, if those are not given.
    misplaced = [str(argument) for argument in (train_path, dev_path) if treebanks and argument]
    settings = config_settings([*misplaced, *context.args])
    if encoder:
        settings["paths.encoder"] = (
            str(Path(encoder).resolve()) if Path(encoder).is_dir() else encoder
        )
    if treebanks:
        if lang or jackknife or unlabelled:
            raise DepkitError("--treebanks goes with neither --lang, --jackknife nor --unlabelled.")
        listed = read_treebank_list(treebanks, encoding, skip_invalid=skip_invalid)
        listed = [t if adapt_tokenizer else replace(t, adapt_tokenizer=False) for t in listed]
        train_jointly(
            listed, lambda code: read_config(path, settings | {"nlp.lang": code}), output, resume
        )
        return
    if not (train_path and dev_path and lang):
        raise DepkitError("Give TRAIN, DEV and --lang CODE, or a list of --treebanks.")
    reading = Reading("auto", encoding, text_column, paragraph_per_line)
    text = open_unlabelled(unlabelled, reading, output) if unlabelled else None
    files, filled = (train_path, dev_path), read_config(path, {"nlp.lang": lang} | settings)
    job = Job(filled, files, output, encoding, skip_invalid, adapt_tokenizer, resume)
    training.train(job, jackknife=jackknife, unlabelled=text, min_confidence=min_confidence)


def default_config(parser: ParserKind, encoder: str | None) -> Path:
    return shipped_config(f"transformer_{parser.value}" if encoder else parser.value)
