"""Sentiment from words alone, with all head-dependent pairs, and with only the confident ones."""

import csv
import random
from functools import partial
from pathlib import Path

import common
import typer
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.model_selection import StratifiedKFold, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.svm import LinearSVC

from spacy_depkit import DepkitError, word_pairs
from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.formats.text_files import read_lines

FEATURES = {
    "words alone": partial(word_pairs, min_confidence={}, words=True),
    "all pairs": partial(word_pairs, min_confidence=0, words=True),
    "confident pairs": partial(word_pairs, min_confidence=0.7, words=True),
}


def read_reviews(path: Path) -> dict[str, list[str]]:
    """By label, the distinct reviews. One that came twice could be in two folds."""
    rows = csv.DictReader(f"{line}\n" for line in read_lines(path))
    if not {"label", "review"} <= set(rows.fieldnames or []):
        raise DepkitError(f"{path} needs the columns 'label' and 'review'.")
    reviews: dict[str, list[str]] = {}
    for text, label in {(row["review"] or "").strip(): row["label"] for row in rows}.items():
        reviews.setdefault(label, []).extend([text] if text else [])
    return reviews


def main(model: str, reviews: list[str], per_class: int = 1000, seeds: int = 10) -> None:
    """Each seed draws its own reviews, and cross-validates a linear SVM on them in three folds.

    The path of the REVIEWS may hold spaces without being quoted.
    """
    nlp = load_pipeline(model)
    features = {
        label: [{name: of(doc) for name, of in FEATURES.items()} for doc in nlp.pipe(texts)]
        for label, texts in read_reviews(Path(" ".join(reviews))).items()
    }
    accuracy: dict[str, list[float]] = {name: [] for name in FEATURES}
    for seed in range(seeds):
        draw = partial(random.Random(seed).sample, k=per_class)
        drawn = [(review, label) for label, own in features.items() for review in draw(own)]
        folds = StratifiedKFold(3, shuffle=True, random_state=seed)
        for name, scores in accuracy.items():
            vectorizer = TfidfVectorizer(analyzer=list, sublinear_tf=True)
            classifier = make_pipeline(vectorizer, LinearSVC(random_state=seed))
            X, y = [review[name] for review, _ in drawn], [label for _, label in drawn]
            scores.append(100 * cross_val_score(classifier, X, y, cv=folds).mean())
    size = {name: sum(len(r[name]) for own in features.values() for r in own) for name in FEATURES}
    words, everything = size["words alone"], size["all pairs"]
    common.markdown(
        ["features", "pairs kept", "accuracy", "gain over words"],
        (
            [
                name,
                f"{(size[name] - words) / (everything - words):.0%}",
                common.spread(scores),
                common.spread(
                    [a - b for a, b in zip(scores, accuracy["words alone"], strict=True)]
                ),
            ]
            for name, scores in accuracy.items()
        ),
    )


if __name__ == "__main__":
    typer.run(main)
