"""Facts, as views of two of a frame's arguments at a time: bare ones, or as a reader would note."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from spacy.tokens import Doc, Span, Token

from .clauses import Found, auxiliaries, first_conjunct, is_clause
from .coordination import sorted_out
from .frames import Frame, Function, Slot, frames_of
from .moods import is_imperative
from .phrases import completions, is_hedge, noun_phrase, spanning, unbroken
from .whole_phrases import after_clause, is_set_off, last_word, modifier_phrase
from .words import dependents, has_label, is_among, members

# How often a reader would note such a fact, beside one with a main clause's first argument.
FURTHER_ARGUMENT, DETAIL, BARE_CLAUSE, REMNANT = 0.8, 0.55, 0.9, 0.3
RELATIVE, PARTICIPLE, CONTROLLED = 0.85, 0.8, 0.7
ADDRESSING = "demand", "persuading", "accusation", "acquittal", "verdict"
FUNCTION_WORDS = ("nsubj", "aux", "cc", "conj", "compound:prt", "punct")


class Part(NamedTuple):
    """`span` is the phrase of the word that was found."""

    found: Found
    span: Span


class Draft(NamedTuple):
    """`clauses` are the words whose negation and stance the fact has: one, or a chain such as
    "tries to reach". `weight` lowers the confidence of what readers seldom note."""

    kind: str
    clauses: Sequence[Token]
    subject: Part
    verb: Token
    predicate: Span
    target: Part | None = None
    weight: float = 1.0

    @property
    def preposition(self) -> Span | None:
        return self.target.found.preposition if self.target else None


def implied(place: Token, *words: str) -> Span:
    """Words that the text leaves unsaid, or has apart, in a Doc of their own."""
    spaces = [word.isascii() and i + 1 < len(words) for i, word in enumerate(words)]
    return Doc(place.vocab, words=list(words), spaces=spaces, lemmas=list(words))[:]


def core_view(frame: Frame) -> Iterator[Draft]:
    """A subject and one further argument, each a bare noun phrase."""
    word, predicate = frame.clause, frame.predicate()
    is_raising = frame.verb != word and is_among(word, "raising") and dependents(word, "xcomp")
    subjects = [s for s in frame.of(Function.SUBJECT) if is_stated(s, frame)]
    if is_raising or frame.owner != word or not subjects:
        return
    for subject in core_parts(subjects[0], frame):
        base = Draft("active", [word], subject, frame.verb, predicate)
        for slot in frame.of(Function.ATTRIBUTE):
            parts = core_parts(slot, frame, is_complete=False)
            yield from (base._replace(kind="copular", target=part) for part in parts)
            # "Paris is the capital of France" also relates Paris to France.
            base = base._replace(verb=word, predicate=spanning([*predicate, word]))
            if predicate.start < subject.found.word.i or slot.members[0].preposition:
                break
        else:
            yield from core_objects(base, frame)
            yield from core_obliques(base, frame)


def core_objects(base: Draft, frame: Frame) -> Iterator[Draft]:
    """What is said of an object belongs with it, or with the verb if the object comes first."""
    word, predicate = frame.clause, completed(base.predicate, frame.clause)
    objects = [slot for slot in frame.of(Function.OBJECT) if is_stated(slot, frame)]
    for said in frame.of(Function.PREDICATIVE)[:1]:
        if objects and objects[0].word < word:
            predicate = spanning([base.predicate[0], frame.phrase(said)[-1]])
        elif not (is_among(word, *ADDRESSING) if objects else is_clause(said.word)):
            kind = "active" if objects else "copular"
            target = with_predicative(frame, said)
            yield base._replace(kind=kind, predicate=predicate, target=target)
            return
    for part in (part for slot in objects for part in core_parts(slot, frame)):
        yield base._replace(predicate=predicate, target=part)


def is_stated(slot: Slot, frame: Frame) -> bool:
    """A relative clause before its noun has no pronoun to state it with."""
    first = first_conjunct(frame.clause).word
    return not slot.is_understood or (first.dep_ == "acl:relcl" and first < first.head)


def core_parts(slot: Slot, frame: Frame, *, is_complete: bool = True) -> list[Part]:
    parts = []
    for found in slot.members:
        span = noun_phrase(found.word, is_complete=is_complete)
        if found.word.is_ancestor(frame.clause) and frame.clause < found.word:
            span = after_clause(span, first_conjunct(frame.clause).word)
        parts.append(Part(found.via(*completions(found.word, is_complete=is_complete)), span))
    if not slot.is_collective:
        return parts
    arcs = (arc for part in parts for arc in part.found.arcs)
    return [Part(parts[0].found.via(*arcs), spanning([parts[0].span[0], parts[-1].span[-1]]))]


def core_obliques(base: Draft, frame: Frame) -> Iterator[Draft]:
    word = frame.clause
    is_name = frame.of(Function.ATTRIBUTE) and not is_among(word, "titles")
    for slot in frame.of(Function.AGENT, Function.OBLIQUE):
        for target in core_parts(slot, frame):
            if slot.function == Function.AGENT:
                verb = unbroken(spanning([word, *filter(is_hedge, base.predicate)]))
                agent = target._replace(found=target.found._replace(preposition=None))
                yield Draft("passive", [word], agent, word, verb, base.subject)
            elif not (is_name and slot.word in completions(word, is_complete=False)):
                predicate = completed(base.predicate, word)
                yield base._replace(kind="prepositional", predicate=predicate, target=target)


def completed(predicate: Span, verb: Token) -> Span:
    """With its passive auxiliary and its particle, where the text has them apart from it, as in
    "was arrested and fired" and "turned the offer down"."""
    before = [word.text for word in auxiliaries(verb) if word.i < predicate.start]
    has_voice = any(word.dep_ == "aux:pass" and word not in predicate for word in auxiliaries(verb))
    # In Chinese, an agent takes the verb's mark of the passive for its preposition.
    if dependents(verb, "obl:agent") and (marks := members(verb, "implied_passive")):
        before, has_voice = list(marks), True
    after = [word.text for word in dependents(verb, "compound:prt") if word.i >= predicate.end]
    if not (has_voice or after):
        return predicate
    return implied(verb, *(before if has_voice else ()), predicate.text, *after)


def with_predicative(frame: Frame, slot: Slot) -> Part:
    """ "Let us go" and "made him king" have one object, which includes what is said of it."""
    nouns = frame.of(Function.OBJECT, Function.RECEIVER)
    first = min([slot.word, *(own.word for own in nouns if own.word > frame.clause)])
    return Part(Found(first, (first, slot.word)), modifier_phrase(first, slot.word))


def full_view(frame: Frame) -> Iterator[Draft]:
    """Whole arguments, from every kind of clause. A chain of verbs is one predicate."""
    word = frame.clause
    if is_link(word):
        return
    subjects = [Part(s.members[0], frame.phrase(s)) for s in frame.of(Function.SUBJECT)]
    if not subjects and is_imperative(word):
        you = implied(word, *members(word, "implied_you"))
        subjects = [Part(Found(you[0], ()), you)]
    chain = [word]
    while link := next(filter(is_link, chain[-1].rights), None):
        chain.append(link)
    # The last verb of a chain brings its own frames.
    lasts = [f for own in frames_of(chain[-1]) for f in sorted_out(own)] if chain[1:] else [frame]
    for subject, last in product(subjects, lasts):
        ends = frame.predicate(with_adverbs=True)[0], last.predicate(with_adverbs=True)[-1]
        subject = subject._replace(found=subject.found.via(*chain[1:]))
        base = Draft("active", chain, subject, frame.verb, spanning(ends))
        for draft in list(full_drafts(base, last)) or [without_object(base, last)]:
            yield draft._replace(weight=draft.weight * clause_weight(frame))


def clause_weight(frame: Frame) -> float:
    first = first_conjunct(frame.clause).word
    if not any(slot.is_understood for slot in frame.of(Function.SUBJECT)):
        is_relative = any(slot.word == first.head for slot in frame.of(Function.SUBJECT))
        return RELATIVE if is_relative else 1.0
    return (
        PARTICIPLE if has_label(first, "acl") else 1.0 if has_label(first, "ccomp") else CONTROLLED
    )


def is_link(verb: Token) -> bool:
    """Whether it only continues its head's predicate, as in "tries to reach"."""
    if not (has_label(verb, "xcomp") and is_clause(verb) and verb.head < verb):
        return False
    between = (word for word in verb.head.rights if word < verb)
    return all(has_label(word, "advmod", "compound:prt") for word in between)


def full_parts(slot: Slot, frame: Frame) -> list[Part]:
    if slot.is_collective:
        return [Part(slot.members[0], frame.phrase(slot))]
    return [Part(found, frame.phrase(slot, found)) for found in slot.members]


def full_drafts(base: Draft, frame: Frame) -> Iterator[Draft]:
    """A fact for each complement and then, with the object in its predicate, for each oblique."""
    verb = frame.clause
    if attributes := frame.of(Function.ATTRIBUTE):
        yield from (
            base._replace(kind="copular", target=p) for p in full_parts(attributes[0], frame)
        )
        return
    yield from (complements := list(complement_drafts(base, frame)))
    targets = [own.target.span for own in complements if own.kind == "active" and own.target]
    if len(targets) == 1 and targets[0].start > verb.i:
        base = base._replace(predicate=spanning([base.predicate[0], targets[0][-1]]))
    slots = frame.of(Function.AGENT, Function.OBLIQUE) + frame.of(Function.BARE)
    for rank, slot in enumerate(sorted(slots, key=lambda own: own.members[0].arcs[0] < verb)):
        follows = slot.members[0].arcs[0] > verb
        weight = (
            DETAIL if complements else 1.0 if not rank else FURTHER_ARGUMENT if follows else DETAIL
        )
        kind = "adverbial" if slot.function == Function.BARE else "prepositional"
        yield from (
            base._replace(kind=kind, target=p, weight=weight) for p in full_parts(slot, frame)
        )


def complement_drafts(base: Draft, frame: Frame) -> Iterator[Draft]:
    receivers = [slot for slot in frame.of(Function.RECEIVER) if slot.word > frame.clause]
    said, objects = frame.of(Function.CLAUSE), frame.of(Function.OBJECT)
    if (predicatives := frame.of(Function.PREDICATIVE)) and not said:
        yield base._replace(target=with_predicative(frame, predicatives[0]))
        return
    if receivers and (said or objects):
        base = base._replace(predicate=spanning([base.predicate[0], last_word(receivers[0].word)]))
    for slot in said or objects or receivers:
        kind = "clausal" if said else "active"
        yield from (base._replace(kind=kind, target=part) for part in full_parts(slot, frame))


def without_object(base: Draft, frame: Frame) -> Draft:
    """The clause with its adverb or adverbial clause, if one follows."""
    for slot in frame.of(Function.ADVERBIAL):
        if slot.word.i >= base.predicate.end and not is_set_off(slot.word):
            return base._replace(kind="adverbial", target=full_parts(slot, frame)[0], weight=DETAIL)
    verb = frame.clause
    is_whole = all(has_label(w, *FUNCTION_WORDS) or w in base.predicate for w in verb.children)
    stands_alone = is_whole and first_conjunct(verb).word.dep_ == "ROOT"
    return base._replace(kind="intransitive", weight=BARE_CLAUSE if stands_alone else REMNANT)
