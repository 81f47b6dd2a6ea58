"""`depkit train`"""

from enum import Enum
from pathlib import Path
from typing import Annotated, Any

import typer
from spacy.cli._util import import_code

from ..errors import DepkitError
from ..training import train as training
from ..training.config import find_config, read_config, shipped_config
from ..training.unlabelled import MIN_CONFIDENCE
from .inputs import InputFormat, open_inputs
from .options import Encoding, OutputFolder, SkipInvalid, json_or_text
from .thresholds import check_min_confidence


class ParserKind(str, Enum):
    graph = "graph"
    transition = "transition"


def train(
    context: typer.Context,
    train_path: Annotated[Path, typer.Argument(metavar="TRAIN", help="CoNLL-U to learn from.")],
    dev_path: Annotated[
        Path, typer.Argument(metavar="DEV", help="CoNLL-U to choose the model and calibrate on.")
    ],
    lang: Annotated[str, typer.Option(metavar="CODE", help="spaCy's language code, or xx.")],
    output: OutputFolder,
    parser: Annotated[ParserKind | None, typer.Option(help="Default: graph.")] = None,
    config: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A spaCy config, or a shipped one's name.")
    ] = None,
    encoder: Annotated[
        str | None, typer.Option(metavar="NAME", help="Tune this Hugging Face model or folder.")
    ] = None,
    resume: Annotated[
        bool, typer.Option("--resume", help="Continue this command's unfinished run.")
    ] = False,
    adapt_tokenizer: Annotated[
        bool, typer.Option(help="Fit the tokenizer's rules to TRAIN, if that helps on DEV.")
    ] = True,
    code: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Python that registers the config's functions."),
    ] = None,
    jackknife: Annotated[
        int, typer.Option(metavar="N", help="Fit confidence on TRAIN, parsed by N further parsers.")
    ] = 0,
    unlabelled: Annotated[
        list[Path] | None,
        typer.Option(metavar="INPUT", help="Parse this text too, and train again with its arcs."),
    ] = None,
    min_confidence: Annotated[
        float, typer.Option(metavar="P", help="The confidence that such an arc needs.")
    ] = MIN_CONFIDENCE,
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
    training.train(
        read_config(path, settings),
        (train_path, dev_path),
        output,
        encoding=encoding,
        skip_invalid=skip_invalid,
        jackknife=jackknife,
        unlabelled=open_inputs(unlabelled, InputFormat.auto, encoding, output)
        if unlabelled
        else None,
        min_confidence=min_confidence,
        adapts_tokenizer=adapt_tokenizer,
        resume=resume,
    )


def default_config(parser: ParserKind, encoder: str | None) -> Path:
    return shipped_config(f"transformer_{parser.value}" if encoder else parser.value)


def config_settings(arguments: list[str]) -> dict[str, Any]:
    """Read `--section.key VALUE` and `--section.key=VALUE`."""
    settings, rest = {}, iter(arguments)
    for argument in rest:
        name, has_value, value = argument.partition("=")
        if not name.startswith("--") or "." not in name:
            raise DepkitError(f"Unknown option '{name}'. Config values are set by --section.key.")
        if not has_value and (value := next(rest, "--")).startswith("--"):
            raise DepkitError(f"{name} needs a value.")
        settings[name[2:]] = json_or_text(value)
    return settings
