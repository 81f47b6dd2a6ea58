"""Facts from predicted trees against facts from gold trees: precision and recall by threshold."""

from pathlib import Path
from typing import NamedTuple

import common
import numpy as np
import typer
from spacy.language import Language

from spacy_depkit import Fact, extract_facts
from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.confidence.thresholds import GRID, Judged, PrecisionTable
from spacy_depkit.formats.examples import make_examples
from spacy_depkit.formats.reader import read_conllu

THRESHOLDS = (0, 0.5, 0.7, 0.85, 0.95)
N_RESAMPLES = 200


class Matches(NamedTuple):
    """Three values for each predicted fact, and the number of gold facts in each sentence."""

    sentences: np.ndarray
    confidence: np.ndarray
    is_right: np.ndarray
    n_gold: np.ndarray


def identity(fact: Fact, whole_phrases: bool) -> tuple:
    def place(span):
        return span and ((span.start, span.end) if whole_phrases else span.root.i)

    return (*map(place, fact[:4]), fact.negated)


def both_facts(nlp: Language, treebank: Path) -> tuple[list[list[Fact]], list[list[Fact]]]:
    """For each sentence, those of the predicted tree and those of the gold one."""
    examples = list(make_examples(nlp, read_conllu(treebank), per_doc=1, segmented=True))
    predicted = list(map(extract_facts, nlp.pipe(example.predicted for example in examples)))
    return predicted, [extract_facts(example.reference) for example in examples]


def judge(predicted: list[list[Fact]], gold: list[list[Fact]], whole_phrases: bool) -> Matches:
    wanted = [{identity(fact, whole_phrases) for fact in facts} for facts in gold]
    found = {
        (i, identity(fact, whole_phrases)): fact.confidence
        for i, facts in enumerate(predicted)
        for fact in sorted(facts, key=lambda fact: fact.confidence)
    }
    rows = ((i, confidence, key in wanted[i]) for (i, key), confidence in found.items())
    return Matches(*map(np.array, zip(*rows, strict=True)), np.array(list(map(len, wanted))))


def threshold_for(facts: Matches, precision: float) -> float:
    """Chosen as a threshold for arcs is, with a margin for new text."""
    count = len(facts.confidence)
    judged = Judged(np.full(count, "fact"), facts.confidence, facts.is_right, np.ones(count))
    return PrecisionTable.of(judged).threshold(precision)


def bare_threshold_for(facts: Matches, precision: float) -> float:
    """The lowest at which these facts themselves have that precision."""
    return next(
        t for t in GRID.tolist() if facts.is_right[facts.confidence >= t].mean() >= precision
    )


def scores(facts: Matches, threshold: float) -> list[str]:
    """Precision and recall, with their spread over resamplings of the sentences."""
    size, kept = len(facts.n_gold), facts.confidence >= threshold
    n_right, n_kept = (np.bincount(facts.sentences, n, size) for n in (kept & facts.is_right, kept))
    counts = np.column_stack([n_right, n_kept, facts.n_gold])
    resamples = np.random.default_rng(0).multinomial(size, np.full(size, 1 / size), N_RESAMPLES)
    total, resampled = counts.sum(axis=0), resamples @ counts
    errors = np.std(resampled[:, :1] / resampled, axis=0)
    return [f"{100 * total[0] / total[i]:.1f} ± {100 * errors[i]:.1f}" for i in (1, 2)]


def main(dev: Path, test: Path, model: str | None = None) -> None:
    """A fact is right if its parts and its negation are a gold fact's: to the last word of each
    phrase, or in the phrases' head words."""
    nlp = load_pipeline(model)
    on_dev = judge(*both_facts(nlp, dev), whole_phrases=True)
    safe, bare = threshold_for(on_dev, 0.95), bare_threshold_for(on_dev, 0.95)
    predicted, gold = both_facts(nlp, test)
    whole, by_heads = (judge(predicted, gold, whole_phrases) for whole_phrases in (True, False))
    print(f"{sum(map(len, gold))} gold facts.")
    print(f"Dev's threshold for 95% precision is {bare}, or {safe} with a margin.")
    header = ["threshold", "precision", "recall", "precision, head words", "recall, head words"]
    common.markdown(
        header, ([t, *scores(whole, t), *scores(by_heads, t)] for t in (bare, safe, *THRESHOLDS))
    )


if __name__ == "__main__":
    typer.run(main)
