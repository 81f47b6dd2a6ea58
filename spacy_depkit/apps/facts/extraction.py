"""Runs the rules, and gives their facts a negation, a stance and a confidence."""

import math
import warnings
from collections.abc import Callable
from itertools import filterfalse

from spacy.tokens import Doc, Span, Token

from ...annotations.doc_tree import tree_origin
from ...annotations.extensions import group_confidence
from ...lang.en.lexicon import RARITY
from ...schemes import SCHEMES
from ...util.errors import check_choice
from ..arcs import check_filter, is_trusted
from ..unwrapped import Unwrapped
from .appositions import APPOSITION
from .clauses import first_conjunct, is_clause
from .core import core_drafts
from .fact import Draft, Fact, Lemmas
from .full import full_drafts
from .full_phrases import full_phrase
from .negation import is_correction, is_denied, negators
from .phrases import noun_phrase, spanning
from .stance import ASSERTED, NEGATED, POSSIBLE, REPORTED, STANCES, holdings
from .words import dependents, disjunctions, exceptions, has_label

RULES = {"core": (core_drafts, noun_phrase), "full": (full_drafts, full_phrase)}


def extract_facts(
    text: Doc | Span,
    min_confidence: float = 0.0,
    *,
    phrases: str = "core",
    asserted_only: bool = False,
) -> list[Fact]:
    """The facts of an English tree with Universal Dependencies labels."""
    check_filter(text, min_confidence)
    check_choice("phrases", phrases, list(RULES))
    if not len(text) or not has_rules(text.doc):
        return []
    drafts_of, phrase_of = RULES[phrases]
    unwrapped = Unwrapped(text)
    facts: dict[tuple, Fact] = {}
    drafts = (draft for word in unwrapped.words for draft in drafts_of(word))
    for draft in filterfalse(describes_nothing, drafts):
        fact = finish(draft, phrase_of, unwrapped)
        # Two words of one date would give the same fact twice.
        facts.setdefault(tuple(part and (part.start, part.text) for part in fact[:4]), fact)
    trusted = (fact for fact in facts.values() if is_trusted(fact.confidence, min_confidence))
    return [fact for fact in trusted if fact.stance == ASSERTED or not asserted_only]


def has_rules(doc: Doc) -> bool:
    """Warns where there are none, since another language's would give false facts."""
    origin = tree_origin(doc)
    # A tree of no known language is taken to be English, as it always was.
    lang = origin.lang or (doc.lang_ if doc.lang_ not in ("", "xx") else "en")
    scheme = SCHEMES[origin.scheme]
    if lang != "en":
        warnings.warn(f"There are no fact rules for the language '{lang}'.", stacklevel=3)
    elif not scheme.is_universal:
        warnings.warn(f"There are no fact rules for {scheme.title}.", stacklevel=3)
    return lang == "en" and scheme.is_universal


def describes_nothing(draft: Draft) -> bool:
    """ "Nobody who saw it laughed" does not tell whether anybody saw it."""
    clause = first_conjunct(draft.clause).word
    is_modifier = has_label(clause, "acl") and not dependents(clause, "mark")
    return is_modifier and is_denied(clause.head)


def finish(draft: Draft, phrase_of: Callable[[Token], Span], unwrapped: Unwrapped) -> Fact:
    """The draft's words are those of `unwrapped`, and the fact's those of the user's Doc."""
    parts = [part for part in (draft.subject, draft.target) if part]
    words, predicate = [part.found.word for part in parts], draft.predicate
    held, denials = list(holdings(draft.clause)), negators(draft.clause)
    denials += [word for link in draft.links for word in negators(link)]
    if draft.kind == APPOSITION:
        # It holds whatever the clause around it does.
        held, denials = [holding for holding in held if holding.stance == REPORTED], []
    if denials and any(map(is_correction, words)):
        denials, predicate = [], spanning([draft.verb])
    stances = {holding.stance for holding in held}
    # A clause that is an argument keeps its negation to itself.
    nouns = [
        w for w in words if not is_clause(w) or (w == draft.clause and draft.kind == "copular")
    ]
    is_negated = bool(denials) or NEGATED in stances or any(map(is_denied, nouns))
    if not is_negated and loses_hedge(draft):
        stances.add(POSSIBLE)
    original = unwrapped.original_span
    fact = Fact(
        original(draft.subject.span),
        original(predicate),
        original(draft.target.span) if draft.target else None,
        original(draft.preposition) if draft.preposition else None,
        is_negated,
        draft.kind,
        confidence_of(draft, denials, unwrapped),
    )
    sources = (holding.source for holding in held if holding.source)
    fact.source = next((original(phrase_of(source)) for source in sources), None)
    fact.stance = min({*stances, NEGATED if is_negated else ASSERTED}, key=STANCES.index)
    subject, verb, *others = (word.lemma_ or None for word in (words[0], draft.verb, *words[1:]))
    fact.lemmas = Lemmas(subject, verb, others[0] if others else None)
    return fact


def loses_hedge(draft: Draft) -> bool:
    """Whether it has only one side of an "or", or lacks a "rarely", an "except" or the like."""
    parts = [part for part in (draft.subject, draft.target) if part]
    heads = draft.clause, *(part.found.word for part in parts)
    hedges = [hedge for word in heads for hedge in (*disjunctions(word), *exceptions(word))]
    hedges += [word for word in dependents(draft.clause, "advmod") if word.lower_ in RARITY]
    kept = {word for span in (draft.predicate, *(part.span for part in parts)) for word in span}
    return not kept.issuperset(hedges) and draft.kind != APPOSITION


def confidence_of(draft: Draft, denials: list[Token], unwrapped: Unwrapped) -> float | None:
    """Arcs inside the phrases are left out: a mistake there seldom moves a phrase's edges."""
    found = [part.found for part in (draft.subject, draft.target) if part]
    arcs = {*denials, *(draft.preposition or [])[:1], *(arc for own in found for arc in own.arcs)}
    arcs |= {word for word in draft.predicate if has_label(word, "compound:prt")}
    words = map(unwrapped.original_token, arcs or {draft.clause})
    confidence = group_confidence(sorted(words), "path")
    return confidence and confidence * draft.reliability * math.prod(own.chance for own in found)
