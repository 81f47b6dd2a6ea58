"""Puts a cascade together, and calibrates it."""

from collections.abc import Sequence
from typing import Any

from spacy.language import Language
from spacy.training import Example

from ..components.cascade import Reviser
from ..components.confidence_scorer import ConfidenceScorer
from ..components.pipeline import last_tree_setter, scorer_of
from ..formats.sentence import Sentence
from ..util.errors import DepkitError
from .assembly import SCORER, add_parser, find_scorer, place_scorer, require_parsers
from .calibrate import calibrate, parse_both_ways, parse_examples

FIRST_SCORER, REVISER = "depkit_first_confidence", "depkit_reviser"


def find_reviser(nlp: Language) -> Reviser | None:
    return next((pipe for _, pipe in nlp.pipeline if isinstance(pipe, Reviser)), None)


def place_first_scorer(nlp: Language, revised: str) -> ConfidenceScorer:
    """The scorer of a cascade's first parser. It leaves the usual name to the cascade's last."""
    scorer = scorer_of(nlp, revised) or nlp.add_pipe(SCORER, FIRST_SCORER, after=revised)
    assert isinstance(scorer, ConfidenceScorer)
    if scorer.name == SCORER and find_scorer(nlp) is scorer:
        nlp.rename_pipe(SCORER, FIRST_SCORER)
        scorer.name = FIRST_SCORER
    nlp.enable_pipe(scorer.name)
    return scorer


def add_reviser(nlp: Language, source: Language, effort: float | None = None) -> None:
    """Add the parser of `source` for the sentences that the pipeline is in doubt about."""
    if find_reviser(nlp):
        raise DepkitError("The pipeline is a cascade already.")
    last, scorer = require_parsers(nlp)[-1], find_scorer(nlp)
    settings: dict[str, Any] = {"set_tree": True, "revises": last_tree_setter(nlp)}
    settings |= {} if effort is None else {"effort": effort}
    add_parser(nlp, source, REVISER, settings, after=scorer.name if scorer else last)


def calibrate_any(
    nlp: Language,
    sentences: Sequence[Sentence],
    method: str | None = None,
    options: dict[str, Any] | None = None,
    *,
    jackknifed: Sequence[Example] = (),
) -> None:
    """As `calibrate`, but the pipeline may be a cascade, which has two scorers."""
    if not (reviser := find_reviser(nlp)):
        calibrate(nlp, sentences, method, options, jackknifed=jackknifed)
        return
    first = place_first_scorer(nlp, reviser.revises)
    scorer = place_scorer(nlp, method, options, apart_from=first)
    examples = parse_both_ways(nlp, sentences, until=first)
    first.fit_and_score(examples)
    scorer.fit(revise_all(nlp, first, reviser, examples))


def revise_all(
    nlp: Language, first: ConfidenceScorer, reviser: Reviser, examples: list[Example]
) -> list[Example]:
    """At full effort. The Examples have come as far as the first parser's scorer."""
    names, effort = nlp.component_names, reviser.effort
    rest = names[names.index(first.name) + 1 : names.index(require_parsers(nlp)[-1]) + 1]
    reviser.effort = 1.0
    try:
        return parse_examples(nlp, examples, [name for name in names if name not in rest])
    finally:
        reviser.effort = effort
