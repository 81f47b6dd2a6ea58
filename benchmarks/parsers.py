"""Train every kind of parser on one treebank, and print a Markdown table of their test scores."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import common
import spacy
import typer
from spacy.language import Language

from spacy_depkit.evaluation.scores import LENGTH_BANDS
from spacy_depkit.formats.reader import read_treebanks
from spacy_depkit.formats.sentence import Sentence
from spacy_depkit.training.config import read_config, shipped_config
from spacy_depkit.training.stage import train_parser
from spacy_depkit.transitions.systems import get_system, system_names
from spacy_depkit.util.atomic import is_pipeline, save_pipeline

GRAPH, TRANSITION = common.GRAPH, "components.depkit_transition_parser"
DECODERS = {"mst": {}, "eisner": {f"{GRAPH}.decoder": "eisner"}}
BEAMS = {"greedy": {f"{TRANSITION}.beam_width": 1}, "beam of 8": {f"{TRANSITION}.beam_width": 8}}


class Variant(NamedTuple):
    name: str
    config: str
    settings: dict[str, object]
    # The settings to parse with, by name.
    searches: dict[str, dict]


def neural_variants() -> Iterator[Variant]:
    yield Variant("graph", "graph", common.UNTUNED_GRAPH, DECODERS)
    crf = common.UNTUNED_GRAPH | {f"{GRAPH}.learner": "crf"}
    yield Variant("graph, crf", "graph", crf, {"mst": {}})
    for system in system_names():
        for oracle in ("static", "dynamic")[: 1 + get_system(system).has_dynamic_oracle]:
            settings = {f"{TRANSITION}.system": system, f"{TRANSITION}.oracle": oracle}
            yield Variant(f"{system}, {oracle}", "transition", settings, BEAMS)


def linear_variants() -> Iterator[Variant]:
    for learner in ("maxent", "perceptron", "confidence-weighted", "beam-perceptron"):
        searches = {"beam of 8": {}} if learner == "beam-perceptron" else BEAMS
        settings = {f"{TRANSITION}.learner": learner}
        yield Variant(f"linear transition, {learner}", "linear_transition", settings, searches)
    for learner, decoder in [
        *((learner, "mst") for learner in ("perceptron", "passive-aggressive", "mira")),
        *(("passive-aggressive", decoder) for decoder in ("sibling", "grandparent")),
    ]:
        settings = {f"{GRAPH}.learner": learner, f"{GRAPH}.decoder": decoder}
        yield Variant(f"linear graph, {learner}", "linear_graph", settings, {decoder: {}})
    yield Variant("linear transition, stacked on graph", "stacked", {}, {"beam of 8": {}})
    the_other_way = {
        "nlp.pipeline": ["depkit_transition_parser", "depkit_graph_parser"],
        f"{TRANSITION}.stacked_on": None,
        f"{GRAPH}.stacked_on": "depkit_transition_parser",
    }
    yield Variant("linear graph, stacked on transition", "stacked", the_other_way, {"sibling": {}})


def figures(folder: Path, overrides: dict, test: list[Sentence]) -> list[str]:
    scores = common.test_scores(spacy.load(folder, config=overrides), test)
    row = [scores["uas"], scores["las"], scores["crossing_las"], *scores["las_by_length"].values()]
    return ["-" if value is None else f"{value:.1f}" for value in row]


def save_best(folder: Path, nlp: Language, score: float) -> None:
    save_pipeline(nlp, folder)


def main(train: Path, dev: Path, test: Path, lang: str, work: Path, only: str = "") -> None:
    """Neural parsers train for 30 epochs. Pipelines that are already in WORK are not trained again.

    --only keeps the parsers with that word in their name.
    """
    *training, testing = read_treebanks([train, dev, test])

    def rows() -> Iterator[list[str]]:
        for name, config_name, settings, searches in (*neural_variants(), *linear_variants()):
            if only not in name:
                continue
            folder = work / re.sub(r"\W+", "-", f"{name} {next(iter(searches))}")
            if not is_pipeline(folder):
                epochs = {} if "linear" in name else {"training.max_epochs": 30}
                config = read_config(
                    shipped_config(config_name), {"nlp.lang": lang, **settings, **epochs}
                )
                train_parser(config, *training, partial(save_best, folder))
            for search, overrides in searches.items():
                yield [name, search, *figures(folder, overrides, testing)]

    lengths = (f"length {n}" for n in LENGTH_BANDS)
    common.markdown(["parser", "search", "UAS", "LAS", "crossing", *lengths], rows())


if __name__ == "__main__":
    typer.run(main)
