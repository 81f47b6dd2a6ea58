"""Opens a pipeline by its name or folder, those inside the package included."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy
import spacy
import srsly
from spacy.language import Language
from thinc.api import Config

from .atomic import is_pipeline
from .errors import DepkitError

PRETRAINED = Path(__file__).parent.parent / "pretrained"
ENGLISH = {"en": "en_ewt", "trf": "en_ewt_trf", "cascade": "en_ewt_cascade"}
# Any other folder there is named as its pipeline is.
BUNDLED = {name: PRETRAINED / folder for name, folder in ENGLISH.items()} | {
    folder.name: folder
    for folder in sorted(PRETRAINED.iterdir())
    if is_pipeline(folder) and folder.name not in ENGLISH.values()
}
ALIASES = {"bundled": "en", "en_trf": "trf"}
# A file of this name in a component's folder lists bundled files or folders that it shares.
LINK = "link"
SPACY_FILES: dict[str, Callable[[Path], object]] = {
    "meta.json": srsly.read_json,
    "config.cfg": spacy.util.load_config,
    "tokenizer": srsly.read_msgpack,
    "vocab/strings.json": srsly.read_json,
    "vocab/vectors.cfg": srsly.read_json,
    "vocab/vectors": numpy.load,
    "vocab/key2row": srsly.read_msgpack,
    "vocab/lookups.bin": srsly.read_msgpack,
}


def load(name: str | Path | None = None, **overrides: Any) -> Language:
    """Load a bundled pipeline, by default `en`, or any folder or package.

    Takes the keywords of `spacy.load`.
    """
    place = locate(name)
    try:
        return spacy.load(place, **overrides)
    except DepkitError:
        raise
    # spaCy's readers say what is wrong with a file, but not which file it is.
    except Exception as error:
        if isinstance(place, Path) and (file := damaged_file(place)):
            raise DepkitError(f"{file} is cut short or garbled ({error}).") from error
        raise


def damaged_file(folder: Path) -> Path | None:
    for name, read in SPACY_FILES.items():
        try:
            if (folder / name).is_file():
                read(folder / name)
        except Exception:
            return folder / name
    return None


def locate(name: str | Path | None) -> Path | str:
    """What to give `spacy.load`. A local or installed pipeline wins over a bundled one."""
    if name is None:
        return BUNDLED["en"]
    bundled = BUNDLED.get(ALIASES.get(str(name), str(name)))
    if bundled and not is_pipeline(Path(name)):
        # Other packages have names like "id".
        return str(name) if str(name) in spacy.util.get_installed_models() else bundled
    if Path(name).exists():
        return Path(name)
    if not spacy.util.is_package(str(name)):
        raise DepkitError(
            f"There is no pipeline folder or installed package called '{name}'. "
            f"Inside this package are: {', '.join(BUNDLED)}."
        )
    return name


def linked_paths(folder: Path) -> list[Path]:
    """A copy of all the bundled pipelines links within itself, and a copy of one to the package."""
    link = folder / LINK
    names = link.read_text(encoding="utf-8").split() if link.is_file() else []
    beside = folder.parent.parent
    return [(beside if (beside / name).exists() else PRETRAINED) / name for name in names]


def saved_files(folder: Path) -> list[Path]:
    """A component's files: those that it links to, and then its own."""
    linked = (f for path in linked_paths(folder) for f in (saved_files(path) or [path]))
    return [file for file in (*linked, *folder.glob("*")) if file.is_file() and file.name != LINK]


def pipeline_folder(name: str | Path | None) -> Path:
    place = locate(name)
    folder = place if isinstance(place, Path) else spacy.util.get_package_path(place)
    found = [*folder.glob("config.cfg"), *folder.glob("*/config.cfg")]
    if not found:
        raise DepkitError(f"'{name}' is not a pipeline: it has no config.cfg.")
    return found[0].parent


def saved_config(name: str | Path | None) -> Config:
    """A pipeline's config, without loading the pipeline."""
    return spacy.util.load_config(pipeline_folder(name) / "config.cfg")
