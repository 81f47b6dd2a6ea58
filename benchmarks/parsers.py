"""Train every kind of parser on one treebank, and print a Markdown table of their test scores."""

from pathlib import Path

import common  # noqa: F401
import spacy
import typer

from spacy_depkit.atomic import is_pipeline, save_pipeline
from spacy_depkit.evaluation.arcs import judge
from spacy_depkit.evaluation.scores import LENGTH_BANDS, attachment_scores
from spacy_depkit.training.config import read_config, shipped_config
from spacy_depkit.training.train import train_parser
from spacy_depkit.transitions.systems import get_system, system_names
from spacy_depkit.treebanks.parsing import parse_stream
from spacy_depkit.treebanks.reader import read_treebanks
from spacy_depkit.treebanks.sentence import Sentence

GRAPH, TRANSITION = "components.depkit_graph_parser", "components.depkit_transition_parser"
SEARCHES = {
    "graph": {"mst": {}, "eisner": {f"{GRAPH}.decoder": "eisner"}},
    "transition": {"greedy": {}, "beam of 8": {f"{TRANSITION}.beam_width": 8}},
}


def variants() -> dict[str, tuple[str, dict[str, str]]]:
    found = {"graph": ("graph", {})}
    for system in system_names():
        for oracle in ("static", "dynamic")[: 1 + get_system(system).has_dynamic_oracle]:
            settings = {f"{TRANSITION}.system": system, f"{TRANSITION}.oracle": oracle}
            found[f"{system}, {oracle}"] = "transition", settings
    return found


def figures(folder: Path, overrides: dict, test: list[Sentence]) -> list[str]:
    parsed = [found for found, _ in parse_stream(spacy.load(folder, config=overrides), test)]
    scores = attachment_scores(judge(test, parsed))
    row = [scores["uas"], scores["las"], scores["crossing_las"], *scores["las_by_length"].values()]
    return ["-" if value is None else f"{value:.1f}" for value in row]


def main(train: Path, dev: Path, test: Path, lang: str, work: Path, epochs: int = 30) -> None:
    """Pipelines that are already in WORK are not trained again."""
    *training, testing = read_treebanks([train, dev, test])
    rows = [["parser", "search", "UAS", "LAS", "crossing", *(f"length {n}" for n in LENGTH_BANDS)]]
    rows.append(["---"] * len(rows[0]))
    for name, (kind, settings) in variants().items():
        folder = work / name.replace(", ", "-")
        if not is_pipeline(folder):
            settings = {"nlp.lang": lang, "training.max_epochs": epochs, **settings}
            config = read_config(shipped_config(kind), settings)
            train_parser(config, *training, lambda nlp, folder=folder: save_pipeline(nlp, folder))
        for search, overrides in SEARCHES[kind].items():
            rows.append([name, search, *figures(folder, overrides, testing)])
    print("\n".join(f"| {' | '.join(row)} |" for row in rows))


if __name__ == "__main__":
    typer.run(main)
