"""Gives some of a frame's arguments, taken together, a negation and a stance."""

from collections.abc import Sequence
from typing import NamedTuple

from spacy.tokens import Span, Token

from .clauses import auxiliaries, first_conjunct, is_clause
from .embedding import holdings
from .negation import is_correction, is_denied, negators
from .stance import ASSERTED, NEGATED, POSSIBLE, REPORTED, STANCES, own_holdings
from .words import dependents, disjunctions, exceptions, has_label, having, is_a


class Judgement(NamedTuple):
    """`denials` are the words that negate the predicate."""

    is_negated: bool
    stance: str
    source: Token | None
    denials: list[Token]
    # Whether the clause is negated, but not for these arguments.
    is_spared: bool = False


def judge(clauses: Sequence[Token], words: Sequence[Token], shown: Sequence[Span]) -> Judgement:
    """`clauses` are a chain such as "tries to reach", `words` the heads of the arguments, and
    `shown` all the text that the user gets."""
    clause = clauses[0]
    held, denials = list(holdings(clause)), [word for own in clauses for word in negators(own)]
    if is_spared := bool(denials) and any(map(is_correction, words)):
        denials = []
    stances = {holding.stance for holding in held}
    # A clause that is an argument keeps its negation to itself.
    nouns = [w for w in words if not is_clause(w) or (w == clause and dependents(w, "cop"))]
    is_negated = bool(denials) or NEGATED in stances or any(map(is_denied, nouns))
    if not is_negated and loses_hedge(clause, words, shown):
        stances.add(POSSIBLE)
    # "Said that Acme plans to buy Beta" does not report a purchase.
    if {REPORTED, POSSIBLE} <= stances and all(h.stance != POSSIBLE for h in own_holdings(clause)):
        stances.discard(REPORTED)
    stance = min({*stances, NEGATED if is_negated else ASSERTED}, key=STANCES.index)
    source = next((holding.source for holding in held if holding.source), None)
    return Judgement(is_negated, stance, source, denials, is_spared)


def judge_apposition(noun: Token, words: Sequence[Token]) -> Judgement:
    """It holds whatever the clause around it does."""
    held = [holding for holding in holdings(noun) if holding.stance == REPORTED]
    is_negated = any(is_denied(word) for word in words if not is_clause(word))
    source = next((holding.source for holding in held if holding.source), None)
    return Judgement(
        is_negated, REPORTED if held else NEGATED if is_negated else ASSERTED, source, []
    )


def loses_hedge(clause: Token, words: Sequence[Token], shown: Sequence[Span]) -> bool:
    """Whether it has only one side of an "or", or lacks a "rarely", an "except" or the like."""
    hedges = [own for word in (clause, *words) for own in (*disjunctions(word), *exceptions(word))]
    hedges += having(clause, "advmod", "rarity")
    return not {word for span in shown for word in span}.issuperset(hedges)


def loses_time(clause: Token, predicate: Span) -> bool:
    """Whether the predicate reads as if it had happened, and it has not yet."""
    marks = (*auxiliaries(clause), *dependents(clause, "advmod"))
    lost = (word for word in marks if word.text not in predicate.text)
    return any(is_a(word, "future", "progressive") for word in lost)


def describes_nothing(clause: Token) -> bool:
    """ "Nobody who saw it laughed" does not tell whether anybody saw it."""
    first = first_conjunct(clause).word
    return has_label(first, "acl") and not dependents(first, "mark") and is_denied(first.head)
