"""Fits a pipeline's confidence on gold sentences."""

from collections.abc import Sequence
from typing import Any

from spacy.language import Language
from spacy.training import Example

from ..components.confidence_scorer import ConfidenceScorer
from ..formats.examples import make_examples
from ..formats.sentence import Sentence
from ..util.terminal import progress_bar
from .assembly import find_scorer, place_scorer


def calibrate(
    nlp: Language,
    sentences: Sequence[Sentence],
    method: str | None = None,
    options: dict[str, Any] | None = None,
    *,
    jackknifed: Sequence[Example] = (),
) -> None:
    """Fit the pipeline's scorer, adding one if need be. With no `method`, it keeps its own."""
    scorer = place_scorer(nlp, method, options)
    scorer.fit(parse_both_ways(nlp, sentences), jackknifed=jackknifed)


def parse_both_ways(
    nlp: Language, sentences: Sequence[Sentence], until: ConfidenceScorer | None = None
) -> list[Example]:
    """Parse the gold words with their sentence boundaries and, as in raw text, without."""
    with_boundaries = parse_gold_words(nlp, sentences, until, segmented=True)
    return with_boundaries + parse_gold_words(nlp, sentences, until, segmented=False)


def parse_gold_words(
    nlp: Language,
    sentences: Sequence[Sentence],
    until: ConfidenceScorer | None = None,
    *,
    segmented: bool,
) -> list[Example]:
    """Run the pipeline up to a scorer, by default its last. What follows might retokenize."""
    # Cross-validation goes by Doc, so there have to be several.
    per_doc = max(1, min(10, len(sentences) // 10))
    examples = list(make_examples(nlp, sentences, per_doc=per_doc, segmented=segmented))
    scorer, names = until or find_scorer(nlp), nlp.component_names
    return parse_examples(nlp, examples, names[names.index(scorer.name) :] if scorer else [])


def parse_examples(nlp: Language, examples: list[Example], disable: list[str]) -> list[Example]:
    docs = nlp.pipe((example.predicted for example in examples), disable=disable)
    parsed = progress_bar(docs, "Parsing", "docs", len(examples))
    return [Example(doc, example.reference) for doc, example in zip(parsed, examples, strict=True)]
