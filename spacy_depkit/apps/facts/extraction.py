"""Runs the rules, and hands out their frames as events or as facts."""

import math
import warnings
from collections.abc import Iterator

from spacy.tokens import Doc, Span, Token

from ...lang import language_data
from ...util.errors import check_choice
from ..arcs import check_filter, is_trusted
from ..unwrapped import Unwrapped, language_and_scheme
from .appositions import APPOSITION, apposition_drafts
from .coordination import sorted_out
from .events import as_event, trusted_part
from .fact import Event, Fact, Lemmas
from .frames import Frame, frames_of
from .judgement import describes_nothing, judge, judge_apposition, loses_time
from .phrases import noun_phrase, spanning
from .stance import ASSERTED, POSSIBLE
from .views import Draft, core_view, full_view
from .whole_phrases import whole_phrase
from .words import dependents

VIEWS = {"core": core_view, "full": full_view}


def extract_events(text: Doc | Span, min_confidence: float = 0.0) -> list[Event]:
    """One for each clause. Events and arguments below `min_confidence` are left out."""
    check_filter(text, min_confidence)
    if not len(text) or not has_rules(text.doc):
        return []
    unwrapped = Unwrapped(text)
    events = (as_event(frame, unwrapped) for word in unwrapped.words for frame in frames_at(word))
    trusted = (event for event in events if event and is_trusted(event.confidence, min_confidence))
    return [trusted_part(event, min_confidence) for event in trusted]


def extract_facts(
    text: Doc | Span,
    min_confidence: float = 0.0,
    *,
    phrases: str = "core",
    asserted_only: bool = False,
) -> list[Fact]:
    """Each relates a clause's subject to one of its other arguments."""
    check_filter(text, min_confidence)
    check_choice("phrases", phrases, list(VIEWS))
    if not len(text) or not has_rules(text.doc):
        return []
    unwrapped, is_full = Unwrapped(text), phrases == "full"
    facts: dict[tuple, Fact] = {}
    for word in unwrapped.words:
        drafts = list(apposition_drafts(word)) if is_full else []
        for draft in drafts + [own for frame in frames_at(word) for own in VIEWS[phrases](frame)]:
            fact = as_fact(draft, unwrapped, is_full)
            # Two words of one date would give the same fact twice.
            facts.setdefault(tuple(part and (part.start, part.text) for part in fact[:4]), fact)
    trusted = (fact for fact in facts.values() if is_trusted(fact.confidence, min_confidence))
    return [fact for fact in trusted if fact.stance == ASSERTED or not asserted_only]


def frames_at(word: Token) -> Iterator[Frame]:
    for frame in frames_of(word):
        if not describes_nothing(frame.clause):
            yield from sorted_out(frame)


def has_rules(doc: Doc) -> bool:
    """Warns where there are none, since another language's would give false facts."""
    lang, scheme = language_and_scheme(doc)
    if not (schemes := language_data(lang).fact_schemes):
        warnings.warn(f"There are no fact rules for the language '{lang}'.", stacklevel=3)
    elif scheme.name not in schemes:
        warnings.warn(f"There are no fact rules for '{lang}' in {scheme.title}.", stacklevel=3)
    return scheme.name in schemes


def as_fact(draft: Draft, text: Unwrapped, is_full: bool) -> Fact:
    """The draft's words are those of `text`, and the fact's those of the user's Doc."""
    parts, clause = [part for part in (draft.subject, draft.target) if part], draft.clauses[0]
    words = [part.found.word for part in parts]
    if draft.kind == APPOSITION:
        judged = judge_apposition(clause, words)
    else:
        own = [word for word in words if word.doc is text.doc]
        judged = judge(draft.clauses, own, [draft.predicate, *(part.span for part in parts)])
    arcs = {*judged.denials, *(draft.preposition or [])[:1]}
    arcs |= {arc for part in parts for arc in part.found.arcs}
    arcs |= set(dependents(draft.verb, "compound:prt")) if draft.verb.doc is text.doc else set()
    # Arcs inside the phrases are left out: a mistake there seldom moves a phrase's edges.
    confidence, original = text.confidence(arcs or {clause}), text.original_span
    fact = Fact(
        original(draft.subject.span),
        original(spanning([draft.verb]) if judged.is_spared else draft.predicate),
        original(draft.target.span) if draft.target else None,
        original(draft.preposition) if draft.preposition else None,
        judged.is_negated,
        draft.kind,
        confidence and confidence * draft.weight * math.prod(part.found.chance for part in parts),
    )
    if judged.source:
        fact.source = original(
            whole_phrase(judged.source) if is_full else noun_phrase(judged.source)
        )
    is_early = draft.kind != APPOSITION and loses_time(clause, draft.predicate)
    fact.stance = POSSIBLE if is_early and judged.stance == ASSERTED else judged.stance
    subject, verb, *others = (word.lemma_ or None for word in (words[0], draft.verb, *words[1:]))
    fact.lemmas = Lemmas(subject, verb, others[0] if others else None)
    return fact
