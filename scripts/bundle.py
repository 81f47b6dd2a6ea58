"""Copy a pipeline trained on EWT into the package, with its credits and model card."""

import json
import shutil
from pathlib import Path

import spacy
import typer
from jinja2 import Environment, FileSystemLoader

from spacy_depkit.atomic import save_pipeline
from spacy_depkit.loading import BUNDLED, LINK

CHECKOUT = Path(__file__).parent.parent
CARDS = Environment(loader=FileSystemLoader(CHECKOUT / "scripts" / "cards"))
SOURCE = {
    "name": "UD English-EWT 2.16",
    "url": "https://github.com/UniversalDependencies/UD_English-EWT",
    "license": "CC BY-SA 4.0",
    "author": "Natalia Silveira, Timothy Dozat, Christopher Manning, Sebastian Schuster, "
    "Marie-Catherine de Marneffe, Nathan Schneider and others",
}

ABOUT = {
    "bundled": "English dependency parsing with calibrated confidence",
    "trf": "English dependency parsing on roberta-base, with calibrated confidence",
    "cascade": "A small English parser, and a large one for its doubtful sentences",
}


def bundle(name: str, trained: Path, metrics: Path) -> None:
    output = CHECKOUT / "spacy_depkit" / "pretrained" / BUNDLED[name].name
    # The saved strings are every word of the treebank, and the components need none of them.
    nlp = spacy.load(trained, exclude=["strings"])
    nlp.config["paths"].update(train=None, dev=None)
    nlp.meta.update(
        name=f"depkit_{output.name.removeprefix('en_')}",
        version="0.1.0",
        description=ABOUT[name],
        license=SOURCE["license"],
        sources=[SOURCE],
    )
    save_pipeline(nlp, output)
    if name == "cascade":
        for component in nlp.pipe_names:
            link_if_shared(output / component)
    scores = json.loads(metrics.read_text(encoding="utf-8"))
    (promise,) = (row for row in scores["thresholds"] if row["asked"] == 0.98)
    card = CARDS.get_template(f"{name}.md").render(**scores, **promise, source=SOURCE)
    (output / "README.md").write_text(card, encoding="utf-8")


def link_if_shared(folder: Path) -> None:
    """A component's `cfg` has the checksums of its weights."""
    pretrained, cfg = folder.parent.parent, (folder / "cfg").read_bytes()
    for other in (file.parent for file in pretrained.glob("*/*/cfg") if file.read_bytes() == cfg):
        if other != folder:
            shutil.rmtree(folder)
            folder.mkdir()
            (folder / LINK).write_text(f"{other.relative_to(pretrained).as_posix()}\n")
            return


if __name__ == "__main__":
    typer.run(bundle)
