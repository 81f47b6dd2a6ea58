"""Fits a pipeline's confidence on gold sentences."""

from collections.abc import Sequence
from typing import Any

from spacy.language import Language
from spacy.training import Example
from spacy.vectors import Vectors

from ..components.confidence_scorer import ConfidenceScorer
from ..components.parser import Parser
from ..components.pipeline import last_tree_setter, parsers_before, scorer_of
from ..errors import DepkitError
from ..formats.examples import make_examples
from ..formats.sentence import Sentence
from ..progress import progress_bar

SCORER = "depkit_confidence"
SECOND_PARSER = "depkit_second_parser"
FIRST_SCORER, REVISER = "depkit_first_confidence", "depkit_reviser"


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
    if reviser := find_reviser(nlp):
        scorer.fit(parse_by_cascade(nlp, reviser, sentences))
    else:
        scorer.fit(parse_both_ways(nlp, sentences), jackknifed=jackknifed)


def parse_by_cascade(
    nlp: Language, reviser: Parser, sentences: Sequence[Sentence]
) -> list[Example]:
    """At full effort. The first parser's scorer is fitted on the way."""
    first: Any = scorer_of(nlp, str(reviser.revises))
    first = first or nlp.add_pipe(SCORER, FIRST_SCORER, after=reviser.revises)
    nlp.enable_pipe(first.name)
    examples = parse_both_ways(nlp, sentences, until=first)
    first.fit_and_score(examples)
    names, effort = nlp.component_names, reviser.effort
    rest = names[names.index(first.name) + 1 : names.index(require_parsers(nlp)[-1]) + 1]
    reviser.effort = 1.0
    try:
        return parse_examples(nlp, examples, [name for name in names if name not in rest])
    finally:
        reviser.effort = effort


def find_reviser(nlp: Language) -> Parser | None:
    parsers = (pipe for _, pipe in nlp.pipeline if isinstance(pipe, Parser))
    return next((parser for parser in parsers if parser.revises), None)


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
    earlier, reviser = find_scorer(nlp), find_reviser(nlp)
    if earlier and reviser and earlier is scorer_of(nlp, str(reviser.revises)):
        # It stays with the cascade's first parser.
        if earlier.name == SCORER:
            nlp.rename_pipe(SCORER, FIRST_SCORER)
            earlier.name = FIRST_SCORER
        earlier = None
    if earlier:
        name, config = earlier.name, dict(nlp.get_pipe_config(earlier.name))
        del config["factory"]
        nlp.remove_pipe(name)
    if method:
        config.update(method=method, options={})
    config["options"] = {**config.get("options", {}), **(options or {})}
    scorer = nlp.add_pipe(SCORER, name, config=config, after=parsers[-1])
    assert isinstance(scorer, ConfidenceScorer)
    if earlier and earlier.confidence.is_taught and not (method or options):
        scorer.set_state(*earlier.get_state())
    return scorer


def add_second_parser(nlp: Language, source: Language) -> None:
    """Add the parser of `source` as a second opinion that leaves the tree alone."""
    add_parser(nlp, source, SECOND_PARSER)


def add_reviser(nlp: Language, source: Language, effort: float | None = None) -> None:
    """Add the parser of `source` for the sentences that the pipeline is in doubt about."""
    if find_reviser(nlp):
        raise DepkitError("The pipeline is a cascade already.")
    last, scorer = require_parsers(nlp)[-1], find_scorer(nlp)
    settings: dict[str, Any] = {"set_tree": True, "revises": last_tree_setter(nlp)}
    settings |= {} if effort is None else {"effort": effort}
    add_parser(nlp, source, REVISER, settings, after=scorer.name if scorer else last)


def add_parser(
    nlp: Language,
    source: Language,
    name: str,
    settings: dict[str, Any] | None = None,
    after: str | None = None,
) -> str:
    """Add a copy of the last parser of `source`. By default it keeps its trees to itself."""
    names = [own for own, pipe in source.pipeline if isinstance(pipe, Parser)]
    if not names:
        raise DepkitError("A further parser must come from a pipeline with a depkit parser.")
    for upstream, pipe in source.pipeline:
        if names[-1] in getattr(pipe, "listening_components", []):
            source.replace_listeners(upstream, names[-1], ["model.tok2vec"])
    if name in nlp.component_names:
        nlp.remove_pipe(name)
    config = source.config.interpolate()["components"][names[-1]]
    config |= {"set_tree": False, "revises": None, **(settings or {})}
    after = after or require_parsers(nlp)[-1]
    second = nlp.add_pipe(config.pop("factory"), name, config=config, after=after)
    assert isinstance(second, Parser)
    second.set_state(*source.get_pipe(names[-1]).get_state())  # type: ignore[attr-defined]
    if any(node.name == "static_vectors" for node in second.model.walk()):
        share_vectors(nlp, source)
    return name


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
