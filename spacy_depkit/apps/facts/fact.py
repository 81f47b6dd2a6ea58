"""Events and facts as users get them."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from spacy.tokens import Span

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


@dataclass(frozen=True)
class Argument:
    """`referent` is what a pronoun stands for, where grammar nearly settles that."""

    role: str
    span: Span
    referent: Span | None
    confidence: float | None


@dataclass(frozen=True)
class Event:
    """`confidence` is that of the clause with its subject and objects, whatever else it has."""

    predicate: Span
    lemma: str
    arguments: tuple[Argument, ...]
    tense: str | None
    negated: bool
    stance: str
    source: Span | None
    confidence: float | None
