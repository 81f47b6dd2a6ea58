"""The arguments of the commands that train."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ..util.errors import DepkitError
from .options import json_or_text

TRAIN_FILE = typer.Argument(metavar="TRAIN", help="CoNLL-U to learn from.")
DEV_FILE = typer.Argument(metavar="DEV", help="CoNLL-U to choose the model and calibrate on.")
LANG = typer.Option(metavar="CODE", help="spaCy's language code, or xx.")
ConfigFile = Annotated[
    Path | None, typer.Option(metavar="FILE", help="A spaCy config, or a shipped one's name.")
]
Resume = Annotated[bool, typer.Option("--resume", help="Continue this command's unfinished run.")]
AdaptTokenizer = Annotated[
    bool, typer.Option(help="Fit the tokenizer's rules to TRAIN, if that helps on DEV.")
]
Code = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Python that registers the config's functions.")
]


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
