"""`depkit train`"""

from enum import Enum
from pathlib import Path
from typing import Annotated, Any

import typer

from ..errors import DepkitError
from ..training import train as training
from ..training.config import read_config, shipped_config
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
        Path | None, typer.Option(metavar="FILE", help="A spaCy config, in place of --parser.")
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
    settings = {"nlp.lang": lang, **config_settings(context.args)}
    training.train(
        read_config(config or shipped_config((parser or ParserKind.graph).value), settings),
        (train_path, dev_path),
        output,
        encoding=encoding,
        skip_invalid=skip_invalid,
        jackknife=jackknife,
        unlabelled=open_inputs(unlabelled, InputFormat.auto, encoding, output)
        if unlabelled
        else None,
        min_confidence=min_confidence,
    )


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
