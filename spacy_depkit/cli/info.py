"""`depkit info`"""

from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from spacy.util import load_config, load_meta

from ..display.text import table
from ..models.kernels.paths import current_path
from ..parsing.architectures import encoder_blocks
from ..schemes import infer_scheme
from ..util.loading import BUNDLED
from .options import write_output

HEADER = ["name", "language", "labels", "LAS", "licence", "needs"]


def info() -> None:
    """List the bundled pipelines, and the kernels that this CPU uses."""
    rows = [[name, *described(folder)] for name, folder in BUNDLED.items()]
    lines = [
        f"spacy-depkit {version('spacy-depkit')}, on the kernels {current_path()}\n\n",
        table([HEADER, *rows], "<<<><<"),
        "\nLAS is from raw text, on the test set of each pipeline's treebank.\n",
    ]
    write_output(None, lines)


def described(folder: Path) -> Iterator[str]:
    meta, config = load_meta(folder / "meta.json"), load_config(folder / "config.cfg")
    bases = {block["name"] for block in encoder_blocks(config.interpolate()).values()}
    las = meta["performance"].get("las_from_raw_text")
    yield from (meta["lang"], infer_scheme(meta["labels"][meta["pipeline"][0]]).name)
    yield from ("" if las is None else f"{100 * las:.1f}", meta["license"])
    yield ", ".join(["[encoders]", *bases]) if bases else ""
