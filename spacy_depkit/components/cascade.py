"""Turns a parser's effort into a bound, by the scorer of the parser that it revises."""

from typing import Any

from ..confidence.efforts import bound_at
from ..errors import DepkitError
from ..parsing.combination.earlier_parses import EarlierParser
from .pipeline import scorer_of

DEFAULT_EFFORT = 0.3


def check_effort(effort: float) -> float:
    if not 0 <= effort <= 1:
        raise DepkitError(f"effort is from 0 to 1, not {effort}.")
    return effort


def error_bound(earlier: EarlierParser, effort: float) -> float:
    """The expected errors per word beyond which a sentence is parsed again."""
    scorer: Any = scorer_of(earlier.nlp, earlier.name)
    if scorer and scorer.confidence.bounds:
        return bound_at(scorer.confidence.bounds, effort)
    # Inside `spacy train` nothing is fitted yet.
    if effort in (0, 1) or (scorer and scorer.awaits_fitting):
        return bound_at([], float(effort > 0))
    raise DepkitError(
        f"'{earlier.reader}' revises '{earlier.name}', and needs to know how often that parser is "
        "in doubt. Run `depkit calibrate` on the pipeline."
    )
