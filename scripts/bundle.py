"""Copy trained pipelines into the package, with their credits, scores and model card."""

import filecmp
import shutil
from pathlib import Path
from typing import Any

import spacy
import srsly
import typer
from jinja2 import StrictUndefined, Template

from spacy_depkit.cli.evaluate import predict
from spacy_depkit.evaluation.raw_text import raw_scores
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.training.assembly import find_scorer
from spacy_depkit.training.treebanks import in_common_terms
from spacy_depkit.util.atomic import MIN_SHARED_BYTES, save_pipeline
from spacy_depkit.util.loading import BUNDLED, LINK, PRETRAINED

CARDS = Path(__file__).parent / "cards"


def bundle(card: str, trained: Path, data: Path = Path("assets")) -> None:
    """CARD is in cards/cards.yml. If it has several pipelines, TRAINED has a folder for each."""
    about = {"base": None} | srsly.read_yaml(CARDS / "cards.yml")[card]
    groups = srsly.read_yaml(CARDS / "sources.yml")
    about["sources"] = [source for group in about["sources"] for source in groups[group]]
    scores = {}
    for name, test in about["tests"].items():
        source = trained / name if len(about["tests"]) > 1 else trained
        scores[name] = copy_pipeline(source, folder_of(name), data / test, about)
    template = Template((CARDS / "card.md.jinja").read_text("utf-8"), undefined=StrictUndefined)
    text = template.render(about, scores=scores)
    (folder_of(next(iter(scores))) / "README.md").write_text(f"{text}\n", encoding="utf-8")


def folder_of(name: str) -> Path:
    return BUNDLED.get(name, PRETRAINED / name)


def copy_pipeline(source: Path, output: Path, test: Path, about: dict[str, Any]) -> dict[str, Any]:
    """Returns its scores from raw text."""
    # The saved strings are every word of the treebank, and the components need none of them.
    nlp, gold = spacy.load(source, exclude=["strings"]), read_conllu(test)
    scored = spacy.load(source)
    if scored.lang == "xx":
        gold = list(map(in_common_terms, gold))
    scores = raw_scores(gold, predict(scored, gold, True), find_scorer(scored).precision_table)
    nlp.config["paths"].update(train=None, dev=None)
    nlp.meta.update(
        name="_".join(["depkit", *output.name.split("_")[1:]]),
        version="0.1.0",
        description=about["title"].replace("`", ""),
        license="CC BY-SA 4.0",
        sources=about["sources"],
        performance={"las_from_raw_text": round(scores["las"] / 100, 4)},
    )
    save_pipeline(nlp, output)
    for component in filter(Path.is_dir, output.iterdir()):
        if component.name != "vocab":
            link_copies(component)
    return scores


def link_copies(component: Path) -> None:
    """Replace the component, or else its large files, by links to what another pipeline has."""
    others = [path for path in sorted(PRETRAINED.glob("*/*")) if path.parent != component.parent]
    files = sorted(component.iterdir())
    twins = [other for other in others if all(is_same(f, other / f.name) for f in files)]
    if targets := twins[:1]:
        shutil.rmtree(component)
        component.mkdir()
    for file in [] if twins else files:
        copies = [other / file.name for other in others if is_same(file, other / file.name)]
        if copies and file.stat().st_size >= MIN_SHARED_BYTES:
            targets.append(copies[0])
            file.unlink()
    if targets:
        names = (f"{target.relative_to(PRETRAINED).as_posix()}\n" for target in targets)
        (component / LINK).write_text("".join(names), encoding="utf-8")


def is_same(file: Path, other: Path) -> bool:
    return other.is_file() and filecmp.cmp(file, other, shallow=False)


if __name__ == "__main__":
    typer.run(bundle)
