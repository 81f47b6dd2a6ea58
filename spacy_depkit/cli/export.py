"""`depkit export`"""

from pathlib import Path
from typing import Annotated

import typer

from ..parsing.architectures import base_model_overrides
from ..util.atomic import check_pipeline_target, save_pipeline
from ..util.loading import saved_config
from ..util.terminal import tell
from .options import OutputFolder, load_pipeline


def export(
    model: Annotated[str, typer.Argument(help="A pipeline on a pretrained encoder.")],
    output: OutputFolder,
    encoder: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Take the base model from this folder.")
    ] = None,
) -> None:
    """Save a pipeline with its base model inside, so that it needs no network."""
    check_pipeline_target(output)
    config = saved_config(model)
    save_pipeline(load_pipeline(model, config=base_model_overrides(config, encoder)), output)
    tell(f"Saved the pipeline with its base model to {output}")
