"""Fits a pipeline's confidence on gold sentences."""

from collections.abc import Sequence
from typing import Any

from spacy.language import Language
from spacy.training import Example
from spacy.vectors import Vectors

from ..components.confidence_scorer import ConfidenceScorer
from ..components.parser import Parser
from ..components.pipeline import parsers_before
from ..errors import DepkitError
from ..formats.examples import make_examples
from ..formats.sentence import Sentence
from ..progress import progress_bar

SCORER = "depkit_confidence"
SECOND_PARSER = "depkit_second_parser"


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


def find_scorer(nlp: Language) -> ConfidenceScorer | None:
    scorers = [pipe for _, pipe in nlp.components if isinstance(pipe, ConfidenceScorer)]
    return scorers[-1] if scorers else None


def require_parsers(nlp: Language) -> list[str]:
    names = parsers_before(nlp)
    if not names:
        raise DepkitError("The pipeline has no dependency parser whose arcs could be scored.")
    return names


def place_scorer(
    nlp: Language, method: str | None, options: dict[str, Any] | None
) -> ConfidenceScorer:
    """A scorer with these settings, right after the last parser."""
    parsers, name, config = require_parsers(nlp), SCORER, {}
    if earlier := find_scorer(nlp):
        name, config = earlier.name, dict(nlp.get_pipe_config(earlier.name))
        del config["factory"]
        nlp.remove_pipe(name)
    if method:
        config.update(method=method, options={})
    config["options"] = {**config.get("options", {}), **(options or {})}
    scorer = nlp.add_pipe(SCORER, name, config=config, after=parsers[-1])
    assert isinstance(scorer, ConfidenceScorer)
    return scorer


def add_second_parser(nlp: Language, source: Language) -> None:
    """Add the parser of `source` as a second opinion that leaves the tree alone."""
    names = [name for name, pipe in source.pipeline if isinstance(pipe, Parser)]
    if not names:
        raise DepkitError("The second opinion must come from a pipeline with a depkit parser.")
    for upstream, pipe in source.pipeline:
        if names[-1] in getattr(pipe, "listening_components", []):
            source.replace_listeners(upstream, names[-1], ["model.tok2vec"])
    if SECOND_PARSER in nlp.component_names:
        nlp.remove_pipe(SECOND_PARSER)
    config = source.config.interpolate()["components"][names[-1]] | {"set_tree": False}
    second = nlp.add_pipe(
        config.pop("factory"), SECOND_PARSER, config=config, after=require_parsers(nlp)[-1]
    )
    assert isinstance(second, Parser)
    second.set_state(*source.get_pipe(names[-1]).get_state())  # type: ignore[attr-defined]
    if any(node.name == "static_vectors" for node in second.model.walk()):
        share_vectors(nlp, source)


def share_vectors(nlp: Language, source: Language) -> None:
    own, wanted = nlp.vocab.vectors, source.vocab.vectors
    if not own.size:
        own = nlp.vocab.vectors = Vectors(strings=nlp.vocab.strings, mode=wanted.mode)
        own.from_bytes(wanted.to_bytes(exclude=["strings"]))
    elif own != wanted:
        raise DepkitError(
            "The second opinion reads static vectors, and the pipeline has different ones. "
            "A pipeline can hold only one table."
        )


def parse_both_ways(nlp: Language, sentences: Sequence[Sentence]) -> list[Example]:
    """Parse the gold words with their sentence boundaries and, as in raw text, without."""
    with_boundaries = parse_gold_words(nlp, sentences, segmented=True)
    return with_boundaries + parse_gold_words(nlp, sentences, segmented=False)


def parse_gold_words(
    nlp: Language, sentences: Sequence[Sentence], *, segmented: bool
) -> list[Example]:
    # Cross-validation goes by Doc, so there have to be several.
    per_doc = max(1, min(10, len(sentences) // 10))
    examples = list(make_examples(nlp, sentences, per_doc=per_doc, segmented=segmented))
    scorer = find_scorer(nlp)
    # What follows the scorer might retokenize.
    unwanted = nlp.component_names[nlp.component_names.index(scorer.name) :] if scorer else []
    docs = nlp.pipe((example.predicted for example in examples), disable=unwanted)
    parsed = progress_bar(docs, "Parsing", "docs", len(examples))
    return [Example(doc, example.reference) for doc, example in zip(parsed, examples, strict=True)]
