"""The stances that a text can take on a clause, and those that the clause's own words show."""

from collections.abc import Iterator
from typing import NamedTuple

from spacy.tokens import Token

from .clauses import holder_of, subjects
from .moods import (
    has_condition,
    has_would,
    is_imperative,
    is_inference,
    is_question,
    is_reported_future,
)
from .negation import is_doubly_negated, negators
from .words import (
    dependents,
    has_label,
    having,
    is_a,
    is_among,
    outer_copula,
    outer_subjects,
)

# Of several that apply, the first counts.
STANCES = ("questioned", "conditional", "commanded", "reported", "possible", "negated", "asserted")
QUESTIONED, CONDITIONAL, COMMANDED, REPORTED, POSSIBLE, NEGATED, ASSERTED = STANCES


class Holding(NamedTuple):
    stance: str
    source: Token | None = None


def own_holdings(clause: Token) -> Iterator[Holding]:
    def has_modal(*classes: str) -> bool:
        return any(is_a(word, *classes) for word in dependents(clause, "aux"))

    if is_question(clause):
        yield Holding(QUESTIONED)
    if (has_would(clause) and not is_reported_future(clause)) or has_condition(clause):
        yield Holding(CONDITIONAL)
    # "We shall" foretells, and "the tenant shall" obliges.
    is_bound = has_modal("shall") and not any(is_a(s.word, "i_or_we") for s in subjects(clause))
    if has_modal("modals_of_duty") or is_bound or is_imperative(clause):
        yield Holding(POSSIBLE if is_inference(clause) else COMMANDED)
    # "Need not" leaves a thing open, where "must not" forbids it.
    if has_modal("modals_of_need"):
        yield Holding(POSSIBLE if negators(clause) else COMMANDED)
    # "Cannot" rules a thing out, where "may not" leaves it open.
    if has_modal("modals_of_possibility") and not (has_modal("can") and negators(clause)):
        yield Holding(POSSIBLE)
    if having(clause, "advmod", "adverbs_of_possibility") or is_put_forward(clause):
        yield Holding(POSSIBLE)
    # "Cannot not go" says less than "goes".
    if is_doubly_negated(clause):
        yield Holding(POSSIBLE)
    if having(clause, "advmod", "adverbs_of_hearsay"):
        yield Holding(REPORTED)
    for oblique in dependents(clause, "obl"):
        if (holder := holder_of(oblique)) is not None:
            yield Holding(REPORTED, holder)
    for aside in filter(is_attribution, clause.children):
        yield Holding(REPORTED, speaker(aside))


def is_put_forward(clause: Token) -> bool:
    """As in "The hope is that prices fall" and "The point is not that they rose"."""
    if (copula := outer_copula(clause)) is None:
        return False
    subject = outer_subjects(clause)[0]
    return is_among(subject, "speech", "doubt", "denial") or bool(negators(copula))


def is_attribution(verb: Token) -> bool:
    """As in "Prices rose, Ann said"."""
    is_aside = has_label(verb, "parataxis") and not dependents(verb, "ccomp", "obj")
    return is_aside and is_among(verb, "speech")


def speaker(head: Token) -> Token | None:
    """Of a verb, or of a noun such as "claim"."""
    if dependents(head, "nsubj:pass", "csubj:pass", "aux:pass"):
        return next(iter(dependents(head, "obl:agent")), None)
    found = [subject.word for subject in subjects(head)] + dependents(head, "nmod:poss")
    return found[0] if found else None
