"""A frame as an Event: in the active voice, with whole arguments that each have a confidence."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from spacy.tokens import Span, Token

from ..unwrapped import Unwrapped
from .clauses import Found, is_passive
from .fact import Argument, Event
from .frames import Frame, Function, Slot
from .judgement import judge
from .moods import has_condition, is_imperative, tense_of
from .negation import is_denied, negators
from .phrases import spanning, trimmed, unbroken
from .pronouns import referent_of
from .whole_phrases import whole_phrase
from .words import dependents, having, is_a, is_among, is_one_entity, members, verb_of

SUBJECT, OBJECT, INDIRECT, COMPLEMENT, TIME = "subject", "object", "indirect", "complement", "time"
ROLES = {
    Function.AGENT: SUBJECT,
    Function.OBJECT: OBJECT,
    Function.RECEIVER: INDIRECT,
    Function.PREDICATIVE: COMPLEMENT,
    Function.CLAUSE: COMPLEMENT,
}
DETAILS = Function.OBLIQUE, Function.BARE, Function.ADVERBIAL
# The dependents that settle where a phrase ends.
EXTENDING = "acl", "appos", "nmod", "obl"


class Placed(NamedTuple):
    role: str
    slot: Slot
    span: Span


def as_event(frame: Frame, text: Unwrapped) -> Event | None:
    """None where the clause has nobody and nothing to be about."""
    placed, predicate = list(place_arguments(frame)), frame.predicate()
    core = [own for own in placed if own.slot.function not in DETAILS]
    is_command = bool(placed) and is_imperative(frame.clause)
    if not (frame.of(Function.SUBJECT) or is_command) or is_empty(frame) or is_inside_name(frame):
        return None
    # Of details, only one that is split off, as in "not in Rome but in Milan", has a say.
    heads = [
        m.word for own in placed for m in own.slot.members if own in core or m.word.dep_ == "conj"
    ]
    hedges = [
        spanning([word]) for word in having(frame.clause, "advmod", "rarity") if word in predicate
    ]
    judged = judge([frame.clause], heads, [*hedges, *(own.span for own in placed)])
    arcs = [frame.clause, *judged.denials, *dependents(frame.clause, "compound:prt")]
    arguments = (
        Argument(
            own.role,
            text.original_span(own.span),
            noun_span(referent_of(own.slot.word) if len(own.slot.members) == 1 else [], text),
            confidence_of([own], [], text),
        )
        for own in sorted(placed, key=lambda own: own.span.start)
    )
    return Event(
        text.original_span(spanning([frame.verb]) if judged.is_spared else predicate),
        lemma_of(frame),
        tuple(arguments),
        tense_of(frame.clause),
        judged.is_negated,
        judged.stance,
        noun_span([judged.source] if judged.source else [], text),
        confidence_of(core + completing(frame, placed), arcs, text),
    )


def is_empty(frame: Frame) -> bool:
    """As the "can" of "as fast as we can", and a filler like "I guess" or "as we have seen"."""
    verb, others = frame.verb, (slot for slot in frame.slots if slot.function != Function.SUBJECT)
    is_alone = all(is_a(slot.word, "linking_adverbs") for slot in others)
    is_filler = is_among(verb, "fillers") and bool(having(verb, "nsubj", "speakers"))
    if is_among(verb, "fillers", "speech", "doubt"):
        is_filler |= bool(having(verb, "mark", "comparing"))
    is_auxiliary = (verb.pos_ == "AUX" or is_among(verb, "do")) and not dependents(verb, "expl")
    return verb.tag_ == "MD" or (is_alone and (is_filler or is_auxiliary)) or is_modal(frame)


def is_modal(frame: Frame) -> bool:
    """As "is going to" and "has to", of which the infinitive's event tells all."""
    verb = frame.verb
    is_duty = is_a(verb, "having_to") and not (frame.of(Function.OBJECT) or negators(verb))
    return (is_duty or is_a(verb, "going")) and bool(frame.of(Function.PREDICATIVE))


def completing(frame: Frame, placed: list[Placed]) -> list[Placed]:
    """The phrases without which it says too little or the opposite: "was kept under control",
    "fell apart", "did not open until May", and the second of "sat on a box, not a chair"."""
    after = [own for own in placed if own.slot.function in DETAILS and own.slot.word > frame.verb]
    phrases = sorted(own.slot.word for own in after if own.slot.function == Function.OBLIQUE)
    if not is_among(frame.verb, "needing_a_phrase"):
        is_bare = sum(own.slot.function not in DETAILS for own in placed) < 2
        phrases = [word for word in phrases if is_bare and word.left_edge.i - frame.verb.i < 4]
    limits = members(frame.verb, "until") if negators(frame.clause) else ()

    def is_needed(own: Placed) -> bool:
        word = own.slot.word
        is_particle = own.role == COMPLEMENT and word.i == frame.verb.i + 1
        return word in phrases[:1] or own.role in limits or is_particle or is_denied(word)

    return list(filter(is_needed, after))


def is_inside_name(frame: Frame) -> bool:
    """As the verb of "Gone with the Wind" is."""
    return any(is_one_entity(frame.verb, slot.word) for slot in frame.slots)


def place_arguments(frame: Frame) -> Iterator[Placed]:
    """A detail that lies inside another argument is no argument of its own."""
    spans: list[Span] = [frame.predicate()]
    for slot in sorted(frame.slots, key=lambda slot: slot.function in DETAILS):
        is_apart = len({str(member.preposition) for member in slot.members}) > 1
        for own in [slot._replace(members=(m,)) for m in slot.members] if is_apart else [slot]:
            role, span = role_of(own, frame), frame.phrase(own)
            if own.function == Function.ADVERBIAL and (marks := leading_marks(own.word)):
                span = trimmed(min(marks[-1].nbor(), own.word), span[-1], own.word)
            is_inside = any(other.start <= own.word.i < other.end for other in spans)
            if role and not (is_inside and own.function in DETAILS):
                spans += [span] if own.function != Function.CLAUSE else []
                yield Placed(role, own, span)


def role_of(slot: Slot, frame: Frame) -> str | None:
    word, function = slot.word, slot.function
    if function == Function.SUBJECT:
        if frame.verb != frame.clause or not is_passive(frame.clause):
            return SUBJECT
        return (
            INDIRECT
            if frame.of(Function.OBJECT, Function.CLAUSE) and word.dep_ != "csubj:pass"
            else OBJECT
        )
    if function in ROLES:
        return ROLES[function]
    if preposition := slot.members[0].preposition:
        return plain_words(preposition)
    if function == Function.ATTRIBUTE:
        return COMPLEMENT
    if marks := leading_marks(word):
        return plain_words(spanning(marks))
    if is_a(word, "linking_adverbs") or (is_a(word, "then") and has_condition(frame.clause)):
        return None
    if word.dep_ == "obl:tmod" or is_among(word, "times", "months") or word.ent_type_ == "DATE":
        return TIME
    # "Rose sharply" and "rose 5%" would say too little without it.
    is_needed = word > frame.clause and not frame.of(Function.ATTRIBUTE, Function.CLAUSE)
    is_plain = word.dep_ != "advcl" and not is_a(word, "negators", "respectively", "limiters")
    return COMPLEMENT if is_needed and is_plain else None


def plain_words(span: Span) -> str:
    return " ".join(span.text.lower().split())


def leading_marks(clause: Token) -> list[Token]:
    """The "if", "because of" or "when" with which an adverbial clause begins."""
    marks = dependents(clause, "mark") + having(clause, "advmod", "question_words")
    words = sorted(word for mark in marks if mark < clause for word in mark.subtree)
    words = [word for word in words if not word.is_punct]
    first = next((word for word in clause.subtree if not word.is_punct), clause)
    run = [word for rank, word in enumerate(words) if word.i == words[0].i + rank]
    return run if clause.dep_ == "advcl" and run and run[0].i - first.i < 2 else []


def lemma_of(frame: Frame) -> str:
    """With any particle, as in "turn down", and the whole of a word like "fast-track"."""
    verb, word = frame.verb, unbroken(spanning([frame.verb]))
    last = word[-1]
    lemma = word[:-1].text.lower() + (last.lemma_ or verb_of(last).lemma or last.lower_)
    particles = [particle.norm_ for particle in dependents(verb, "compound:prt")]
    return (" " if lemma.isascii() else "").join([lemma, *particles])


def noun_span(nouns: list[Token], text: Unwrapped) -> Span | None:
    return text.original_span(whole_phrase(nouns[0], has_conjuncts=True)) if nouns else None


def confidence_of(placed: list[Placed], arcs: list[Token], text: Unwrapped) -> float | None:
    found: list[Found] = [member for own in placed for member in own.slot.members]
    arcs = arcs + [arc for member in found for arc in member.arcs]
    arcs += [member.preposition[0] for member in found if member.preposition]
    for own in (own for own in placed if not own.slot.span):
        parts = (
            part for member in own.slot.members for part in dependents(member.word, *EXTENDING)
        )
        arcs += [part for part in parts if part > part.head and part in own.span]
    confidence = text.confidence(arcs)
    return confidence and confidence * math.prod(own.slot.members[0].chance for own in placed)


def trusted_part(event: Event, min_confidence: float) -> Event:
    """Without the details that are less likely than this."""
    kept = (own for own in event.arguments if (own.confidence or 0) >= min_confidence)
    return replace(event, arguments=tuple(kept))
