"""Fits a pipeline's confidence on gold sentences."""

from collections.abc import Sequence
from typing import Any

from spacy.language import Language
from spacy.training import Example

from ..components.confidence_scorer import ConfidenceScorer
from ..confidence.model import fit_together
from ..formats.examples import make_examples, raw_examples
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


def calibrate_together(
    pipelines: Sequence[Language], dev_sets: Sequence[Sequence[Sentence]]
) -> None:
    """One estimator and one curve for parsers that share their layers, with a correction for each.
    A small dev set cannot support its own."""
    scorers = [place_scorer(nlp, None, None) for nlp in pipelines]
    parsed = map(parse_both_ways, pipelines, dev_sets)
    held_out = [scorer.prepare_to_fit(own) for scorer, own in zip(scorers, parsed, strict=True)]
    fit_together([scorer.confidence for scorer in scorers], held_out)


def allow_for_other_languages(nlp: Language) -> None:
    """Where one language stands for many, the thresholds are those for unfamiliar text."""
    if (scorer := find_scorer(nlp)) and (table := scorer.confidence.precision_table):
        scorer.confidence.precision_table = table.for_unfamiliar_text()


def parse_both_ways(
    nlp: Language, sentences: Sequence[Sentence], until: ConfidenceScorer | None = None
) -> list[Example]:
    """Parse the gold words and sentences, and then their raw text.

    A tokenizer that does not say which of its cuts are doubtful is given the gold words for that.
    """
    per_doc = sentences_per_doc(sentences)
    if getattr(nlp.tokenizer, "knows_its_doubts", False):
        raw = raw_examples(nlp, sentences, per_doc)
    else:
        raw = make_examples(nlp, sentences, per_doc=per_doc, segmented=False)
    return parse_gold_words(nlp, sentences, until) + parse_until(nlp, list(raw), until)


def parse_gold_words(
    nlp: Language, sentences: Sequence[Sentence], until: ConfidenceScorer | None = None
) -> list[Example]:
    examples = make_examples(nlp, sentences, per_doc=sentences_per_doc(sentences), segmented=True)
    return parse_until(nlp, list(examples), until)


def sentences_per_doc(sentences: Sequence[Sentence]) -> int:
    """Cross-validation goes by Doc, so there have to be several."""
    return max(1, min(10, len(sentences) // 10))


def parse_until(
    nlp: Language, examples: list[Example], until: ConfidenceScorer | None
) -> list[Example]:
    """Run the pipeline up to a scorer, by default its last. What follows might retokenize."""
    scorer, names = until or find_scorer(nlp), nlp.component_names
    return parse_examples(nlp, examples, names[names.index(scorer.name) :] if scorer else [])


def parse_examples(nlp: Language, examples: list[Example], disable: list[str]) -> list[Example]:
    docs = nlp.pipe((example.predicted for example in examples), disable=disable)
    parsed = progress_bar(docs, "Parsing", "docs", len(examples))
    return [Example(doc, example.reference) for doc, example in zip(parsed, examples, strict=True)]
