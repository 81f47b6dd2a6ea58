"""Full facts against people's, by the measure of CaRB (Bhardwaj, Aggarwal and Mausam, 2019)."""

from collections import Counter, defaultdict
from pathlib import Path

import common
import numpy as np
import typer
from spacy.tokens import Doc

from spacy_depkit import Fact, extract_facts
from spacy_depkit.cli.options import load_pipeline

# A predicate, a subject, and all further arguments as one.
Parts = list[list[str]]

BE = {"am", "are", "be", "been", "being", "is", "was", "were"}
SPEECH = ("added", "adds", "said", "says", "told")


def read_gold(path: Path) -> dict[str, list[Parts]]:
    gold = defaultdict(list)
    for line in path.read_text(encoding="utf-8").splitlines():
        sentence, *cells = line.strip().split("\t")
        # A cell with "C: " is context, and no argument.
        parts = [cell.split() for place, cell in enumerate(cells) if not place or "C: " not in cell]
        further = [word for part in parts[2:] for word in part]
        gold[sentence.strip()].append(parts[:2] + [further] * (len(parts) > 2))
    return gold


def parts_of(fact: Fact) -> Parts:
    spans = [[fact.predicate, fact.preposition], [fact.subject], [fact.object]]
    return [[word.text for span in part if span for word in span] for part in spans if part[0]]


def likeness(theirs: Parts, ours: Parts) -> tuple[float, float]:
    """The share of our words that are theirs, and of theirs that are ours."""
    shared = [(Counter(a) & Counter(b)).total() for a, b in zip(theirs, ours, strict=False)]
    shared[0] += ours[0].count("be") > theirs[0].count("be") and bool(BE & set(theirs[0]))
    if len(ours) < len(theirs) or not shared[0]:
        return 0.0, 0.0
    return sum(shared) / sum(map(len, ours[: len(theirs)])), sum(shared) / sum(map(len, theirs))


def best_likeness(theirs: Parts, ours: Parts) -> tuple[float, float]:
    """A speaker and the speech may change places."""
    may_swap = len(ours) == 3 and any(verb in " ".join(theirs[0]) for verb in SPEECH)
    orders = [ours, [ours[0], ours[2], ours[1]]] if may_swap else [ours]
    return max(likeness(theirs, order) for order in orders)


def paired_sum(table: np.ndarray) -> float:
    """Greedily, with each row and each column used once."""
    pairs: dict[int, int] = {}
    for row, column in (
        divmod(cell, table.shape[1]) for cell in np.argsort(-table, None, "stable")
    ):
        if row not in pairs and column not in pairs.values():
            pairs[row] = column
    return sum(table[cell] for cell in pairs.items())


def curve_scores(sentences: list[tuple[list[Parts], list[Fact]]]) -> list[str]:
    """The best F1 over all thresholds, its precision and recall, and the area under the curve."""
    steps = []
    for gold, facts in (pair for pair in sentences if pair[1]):
        facts = sorted(facts, key=lambda fact: -fact.confidence)
        table = np.array([[best_likeness(g, parts_of(fact)) for fact in facts] for g in gold])
        tops = (table[:, :count] for count in range(1, len(facts) + 1))
        totals = [(paired_sum(top[..., 0]), top[..., 1].max(axis=1).sum()) for top in tops]
        gains = np.diff(totals, axis=0, prepend=0)
        steps += [(fact.confidence, *gain) for fact, gain in zip(facts, gains, strict=True)]
    _, right, covered = np.cumsum(sorted(steps, key=lambda step: -step[0]), axis=0).T
    precision = right / np.arange(1, len(steps) + 1)
    recall = covered / sum(len(gold) for gold, _ in sentences)
    f1 = 2 * precision * recall / (precision + recall + 1e-9)
    area = np.diff(recall, prepend=0) @ (precision + np.append(1, precision[:-1])) / 2
    return [f"{100 * x:.1f}" for x in (f1.max(), precision[f1.argmax()], recall[f1.argmax()], area)]


def main(gold_file: Path, model: str | None = None) -> None:
    """The rules were written from the file's odd sentences, so the even ones are held out."""
    gold, nlp = read_gold(gold_file), load_pipeline(model)
    sentences = map(str.split, gold)
    docs = (Doc(nlp.vocab, s, sent_starts=[i == 0 for i in range(len(s))]) for s in sentences)
    found = [extract_facts(doc, phrases="full") for doc in nlp.pipe(docs)]
    pairs = list(zip(gold.values(), found, strict=True))
    rows = [["all", *curve_scores(pairs)], ["held out", *curve_scores(pairs[1::2])]]
    common.markdown(["sentences", "F1", "precision", "recall", "area"], rows)


if __name__ == "__main__":
    typer.run(main)
