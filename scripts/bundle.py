"""Copy a pipeline trained on EWT into the package, with its credits and model card."""

import json
import shutil
from pathlib import Path

import spacy
import srsly
import typer
from jinja2 import Environment, FileSystemLoader

from spacy_depkit.training.assembly import SECOND_PARSER
from spacy_depkit.training.cascade import REVISER
from spacy_depkit.util.atomic import save_pipeline
from spacy_depkit.util.loading import BUNDLED, LINK, load

CHECKOUT = Path(__file__).parent.parent
GRAPH_PARSER = "depkit_graph_parser"
CARDS = CHECKOUT / "scripts" / "cards"
SOURCE = {
    "name": "UD English-EWT 2.16",
    "url": "https://github.com/UniversalDependencies/UD_English-EWT",
    "license": "CC BY-SA 4.0",
    "author": "Natalia Silveira, Timothy Dozat, Christopher Manning, Sebastian Schuster, "
    "Marie-Catherine de Marneffe, Nathan Schneider and others",
}

ABOUT = {
    "en": "English dependency parsing with calibrated confidence",
    "trf": "English dependency parsing on roberta-base, with calibrated confidence",
    "cascade": "A small English parser, and a large one for its doubtful sentences",
}
# The components that are only links, and the pipeline whose parser each is.
SHARED = {
    "en": {},
    "trf": {SECOND_PARSER: "en"},
    "cascade": {GRAPH_PARSER: "en", REVISER: "trf"},
}


def bundle(name: str, trained: Path, metrics: Path) -> None:
    output = CHECKOUT / "spacy_depkit" / "pretrained" / BUNDLED[name].name
    texts = srsly.read_yaml(CARDS / "texts.yml")
    # The saved strings are every word of the treebank, and the components need none of them.
    nlp = spacy.load(trained, exclude=["strings"])
    nlp.config["paths"].update(train=None, dev=None)
    nlp.meta.update(
        name=f"depkit_{output.name.removeprefix('en_')}",
        version="0.1.0",
        description=ABOUT[name],
        license=SOURCE["license"],
        sources=[SOURCE, *texts],
    )
    save_pipeline(nlp, output)
    for component, other in SHARED[name].items():
        if nlp.get_pipe(component).to_bytes() != load(other).get_pipe(GRAPH_PARSER).to_bytes():
            raise SystemExit(f"'{component}' is not the parser of '{other}'.")
        shutil.rmtree(output / component)
        (output / component).mkdir()
        (output / component / LINK).write_text(f"{BUNDLED[other].name}/{GRAPH_PARSER}\n")
    scores = json.loads(metrics.read_text(encoding="utf-8"))
    (promise,) = (row for row in scores["thresholds"] if row["asked"] == 0.98)
    template = Environment(loader=FileSystemLoader(CARDS)).get_template(f"{name}.md")
    card = template.render(**scores, **promise, source=SOURCE, texts=texts)
    (output / "README.md").write_text(card, encoding="utf-8")


if __name__ == "__main__":
    typer.run(bundle)
