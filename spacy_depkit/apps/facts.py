"""Subject-predicate-object facts, and the paths between entities."""

from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from spacy.tokens import Doc, Span, Token

from ..annotations.extensions import arcs_between, group_confidence
from . import clauses
from .arcs import check_filter, is_trusted
from .clauses import Found, dependents


class Fact(NamedTuple):
    """`kind` is active, passive, copular or prepositional. The subject of a passive is its agent.
    `confidence` is P(all the arcs that join the fact's parts are right)."""

    subject: Span
    predicate: Span
    object: Span
    preposition: Span | None
    negated: bool
    kind: str
    confidence: float | None


class EntityPath(NamedTuple):
    """`path` reads like `Ada <-nsubj- met -obj-> Alan`, and `tokens` are its words."""

    first: Span
    second: Span
    tokens: list[Token]
    path: str
    confidence: float | None


def extract_facts(text: Doc | Span, min_confidence: float = 0.0) -> list[Fact]:
    """The facts of an English tree with Universal Dependencies labels."""
    check_filter(text, min_confidence)
    facts = (fact for word in text for fact in facts_of(word))
    return [fact for fact in facts if is_trusted(fact.confidence, min_confidence)]


def facts_of(word: Token) -> Iterator[Fact]:
    copulas = dependents(word, "cop")
    if not (copulas or word.pos_ in ("VERB", "AUX") or dependents(word, "nsubj")):
        return
    for subject in clauses.subjects(word):
        if copulas:
            predicate = clauses.verb_group(copulas[-1], word)
            for complement in clauses.with_conjuncts(word, (copulas[-1],)):
                preposition = preposition_of(complement.word) or preposition_of(word)
                yield make_fact("copular", word, subject, predicate, complement, preposition)
            # "Paris is the capital of France" also relates Paris to France.
            predicate = word.doc[min(predicate.start, word.i) : word.i + 1]
            if predicate.start > subject.word.i and not preposition_of(word):
                yield from prepositional_facts(word, subject, predicate)
            continue
        predicate = clauses.verb_group(word, word)
        for target in clauses.objects(word):
            yield make_fact("active", word, subject, predicate, target)
        yield from prepositional_facts(word, subject, predicate)


def prepositional_facts(word: Token, subject: Found, predicate: Span) -> Iterator[Fact]:
    for oblique in dependents(word, "obl", "nmod"):
        if oblique.dep_ == "nmod:poss" or not (shared := preposition_of(oblique)):
            continue
        for target in clauses.with_conjuncts(oblique, (oblique,)):
            preposition = preposition_of(target.word) or shared
            if (
                preposition.text.lower() == "by"
                and oblique.dep_ != "obl"
                and clauses.is_passive(word)
            ):
                yield make_fact("passive", word, target, word.doc[word.i : word.i + 1], subject)
            else:
                yield make_fact("prepositional", word, subject, predicate, target, preposition)


def preposition_of(word: Token) -> Span | None:
    markers = [marker for marker in dependents(word, "case") if marker.i < word.i]
    return word.doc[markers[0].i : markers[-1].right_edge.i + 1] if markers else None


def make_fact(
    kind: str,
    clause: Token,
    subject: Found,
    predicate: Span,
    target: Found,
    preposition: Span | None = None,
) -> Fact:
    first, second = clauses.noun_phrase(subject.word), clauses.noun_phrase(target.word)
    negators = clauses.negators(clause)
    # Arcs inside the phrases are left out: a mistake there seldom moves a phrase's edges.
    arcs = {*subject.arcs, *target.arcs, *negators, *([preposition[0]] if preposition else [])}
    negated = bool(negators) or clauses.is_denied(subject.word) or clauses.is_denied(target.word)
    confidence = group_confidence(sorted(arcs), "path")
    return Fact(first, predicate, second, preposition, negated, kind, confidence)


def entity_paths(
    text: Doc | Span, min_confidence: float = 0.0, entities: Iterable[Span] | None = None
) -> list[EntityPath]:
    """The path between every two entities of a sentence. By default they are the Doc's own or,
    if no recognizer has run, its names."""
    check_filter(text, min_confidence)
    if entities is None:
        entities = text.ents if text.doc.has_annotation("ENT_IOB") else names(text)
    by_sentence: dict[int, list[Span]] = {}
    for entity in entities:
        by_sentence.setdefault(entity.root.sent.start, []).append(entity)
    pairs = (pair for group in by_sentence.values() for pair in combinations(group, 2))
    paths = (path_of(*pair) for pair in pairs)
    return [path for path in paths if path and is_trusted(path.confidence, min_confidence)]


def names(text: Doc | Span) -> Iterator[Span]:
    parts = ("flat", "compound")
    for word in text:
        is_part = word.head.pos_ == "PROPN" and word.dep_.startswith(parts)
        if word.pos_ == "PROPN" and not is_part:
            own = (w for w in dependents(word, *parts) if w.pos_ in ("PROPN", "NUM"))
            places = [word.i, *(edge.i for w in own for edge in (w.left_edge, w.right_edge))]
            yield word.doc[min(places) : max(places) + 1]


def path_of(first: Span, second: Span) -> EntityPath | None:
    arcs = arcs_between(first.root, second.root)
    if not arcs:
        return None
    rising = [word for word in arcs if word == first.root or word.is_ancestor(first.root)]
    falling = [word for word in reversed(arcs) if word not in rising]
    top = rising[-1].head if rising else first.root
    steps = [
        *(f"{w.text} <-{w.dep_}-" for w in rising),
        top.text,
        *(f"-{w.dep_}-> {w.text}" for w in falling),
    ]
    tokens = [*rising, top, *falling]
    return EntityPath(first, second, tokens, " ".join(steps), group_confidence(arcs, "path"))
