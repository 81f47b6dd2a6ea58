"""Facts from predicted trees against facts from gold trees: precision and recall by threshold."""

from pathlib import Path

import common
import numpy as np
import typer
from spacy.language import Language

from spacy_depkit import Fact, extract_facts
from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.confidence.thresholds import Judged, Tally
from spacy_depkit.formats.examples import make_examples
from spacy_depkit.formats.reader import read_conllu

THRESHOLDS = (0, 0.5, 0.7, 0.85, 0.95)
N_RESAMPLES = 200


def identity(fact: Fact, whole_phrases: bool) -> tuple:
    def place(span):
        return span and ((span.start, span.end) if whole_phrases else span.root.i)

    return (*map(place, fact[:4]), fact.negated)


def both_facts(nlp: Language, treebank: Path) -> tuple[list[list[Fact]], list[list[Fact]]]:
    """For each sentence, those of the predicted tree and those of the gold one."""
    examples = list(make_examples(nlp, read_conllu(treebank), per_doc=1, segmented=True))
    predicted = list(map(extract_facts, nlp.pipe(example.predicted for example in examples)))
    return predicted, [extract_facts(example.reference) for example in examples]


def threshold_for(predicted: list[list[Fact]], gold: list[list[Fact]], precision: float) -> float:
    """Chosen as a threshold for arcs is, with a margin for new text."""
    wanted = {(i, identity(fact, True)) for i, facts in enumerate(gold) for fact in facts}
    found = {(i, identity(f, True)): f.confidence for i, own in enumerate(predicted) for f in own}
    is_right, confidence = np.array([key in wanted for key in found]), np.array([*found.values()])
    facts = Judged(np.full(len(found), "fact"), confidence, is_right, np.ones(len(found)))
    return Tally.of(facts).threshold(precision)


def main(dev: Path, test: Path, model: str | None = None) -> None:
    """A fact is right if its parts and its negation are a gold fact's: to the last word of each
    phrase, or in the phrases' head words. The spread is over resamplings of the sentences."""
    nlp = load_pipeline(model)
    chosen = threshold_for(*both_facts(nlp, dev), precision=0.95)
    predicted, gold = both_facts(nlp, test)
    chances = np.full(len(gold), 1 / len(gold))
    resamples = np.random.default_rng(0).multinomial(len(gold), chances, N_RESAMPLES)

    def scores(threshold: float, whole_phrases: bool) -> list[str]:
        counts = []
        for guesses, truths in zip(predicted, gold, strict=True):
            kept = {identity(f, whole_phrases) for f in guesses if f.confidence >= threshold}
            wanted = {identity(fact, whole_phrases) for fact in truths}
            counts.append((len(kept & wanted), len(kept), len(wanted)))
        total, resampled = np.sum(counts, axis=0), resamples @ counts
        errors = np.std(resampled[:, :1] / resampled, axis=0)
        return [f"{100 * total[0] / total[i]:.1f} ± {100 * errors[i]:.1f}" for i in (1, 2)]

    print(f"{sum(map(len, gold))} gold facts. Dev's threshold for 95% precision is {chosen}.")
    header = ["threshold", "precision", "recall", "precision, head words", "recall, head words"]
    common.markdown(
        header, ([t, *scores(t, True), *scores(t, False)] for t in (chosen, *THRESHOLDS))
    )


if __name__ == "__main__":
    typer.run(main)
