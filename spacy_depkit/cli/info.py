"""`depkit info`"""

from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from spacy.util import load_config, load_meta, walk_dict

from ..display.text import table
from ..models.kernels.paths import current_path
from ..parsing.architectures import TRANSFORMERS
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
    base = base_model(config.interpolate())
    las = meta["performance"].get("las_from_raw_text")
    yield from (meta["lang"], infer_scheme(meta["labels"][meta["pipeline"][0]]).name)
    yield from ("" if las is None else f"{100 * las:.1f}", meta["license"])
    yield f"[encoders], {base}" if base else ""


def base_model(config: dict) -> str | None:
    values = {tuple(keys): value for keys, value in walk_dict(config)}
    names = (values[(*keys[:-1], "name")] for keys in values if values[keys] in TRANSFORMERS)
    return next(names, None)
