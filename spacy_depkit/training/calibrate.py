"""Fits a pipeline's confidence on gold sentences."""

from collections.abc import Sequence
from typing import Any

from spacy.language import Language
from spacy.training import Example

from ..components.confidence_scorer import ConfidenceScorer
from ..components.parser import Parser
from ..formats.examples import make_examples
from ..formats.sentence import Sentence
from ..terminal import progress_bar
from .assembly import find_reviser, find_scorer, place_first_scorer, place_scorer, require_parsers


def calibrate(
    nlp: Language,
    sentences: Sequence[Sentence],
    method: str | None = None,
    options: dict[str, Any] | None = None,
    *,
    jackknifed: Sequence[Example] = (),
) -> None:
    """Fit the pipeline's scorer, adding one if need be. With no `method`, it keeps its own."""
    if reviser := find_reviser(nlp):
        first = place_first_scorer(nlp, str(reviser.revises))
        scorer = place_scorer(nlp, method, options, apart_from=first)
        scorer.fit(parse_by_cascade(nlp, first, reviser, sentences))
    else:
        scorer = place_scorer(nlp, method, options)
        scorer.fit(parse_both_ways(nlp, sentences), jackknifed=jackknifed)


def parse_by_cascade(
    nlp: Language, first: ConfidenceScorer, reviser: Parser, sentences: Sequence[Sentence]
) -> list[Example]:
    """At full effort. The first parser's scorer is fitted on the way."""
    examples = parse_both_ways(nlp, sentences, until=first)
    first.fit_and_score(examples)
    names, effort = nlp.component_names, reviser.effort
    rest = names[names.index(first.name) + 1 : names.index(require_parsers(nlp)[-1]) + 1]
    reviser.effort = 1.0
    try:
        return parse_examples(nlp, examples, [name for name in names if name not in rest])
    finally:
        reviser.effort = effort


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
