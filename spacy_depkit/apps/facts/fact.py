"""A fact as users get it, and as the rules draft it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from spacy.tokens import Doc, Span, Token

from .clauses import Found
from .stance import ASSERTED


class Fields(NamedTuple):
    subject: Span
    predicate: Span
    object: Span | None
    preposition: Span | None
    negated: bool
    kind: str
    confidence: float | None


class Lemmas(NamedTuple):
    """Of the parts' head words. They are None where the pipeline has no lemmatizer."""

    subject: str | None
    predicate: str | None
    object: str | None


class Fact(Fields):
    """A tuple of seven Fields. `stance` is how the text holds it, and `source` who says so."""

    stance: str = ASSERTED
    source: Span | None = None
    lemmas: Lemmas = Lemmas(None, None, None)

    def _replace(self, **fields: Any) -> "Fact":
        fact = super()._replace(**fields)
        vars(fact).update(vars(self))
        return fact


class Part(NamedTuple):
    """`span` is the phrase of the word that was found."""

    found: Found
    span: Span


class Draft(NamedTuple):
    """`clause` is the word whose negation and stance the fact has, and `verb` the predicate's head.
    `reliability` is how often its rule gives a right fact from a right tree."""

    kind: str
    clause: Token
    subject: Part
    verb: Token
    predicate: Span
    target: Part | None = None
    preposition: Span | None = None
    reliability: float = 1.0
    # The later verbs of a chain, such as "tries to reach".
    links: Sequence[Token] = ()


def implied(word: str, place: Token) -> Span:
    """A word that the text leaves unsaid, in a Doc of its own."""
    return Doc(place.vocab, words=[word], spaces=[False], lemmas=[word])[:]
