"""Facts with a subject and an object, each a bare noun phrase."""

from collections.abc import Iterator

from spacy.tokens import Token

from ...lang.en import lexicon
from . import clauses
from .clauses import Found, preposition_of
from .fact import Draft, Part
from .phrases import completions, is_hedge, noun_phrase, spanning, verb_group
from .words import dependents, is_among


def core_drafts(word: Token) -> Iterator[Draft]:
    copula = clauses.copula_of(word)
    if not (copula or word.pos_ in ("VERB", "AUX") or dependents(word, "nsubj")):
        return
    if copula and is_among(word, lexicon.RAISING) and dependents(word, "xcomp"):
        return
    for subject in map(core_part, clauses.subjects(word)):
        base = Draft("active", word, subject, copula or word, verb_group(copula or word, word))
        if not copula:
            yield from (base._replace(target=core_part(found)) for found in clauses.objects(word))
            yield from prepositional_drafts(base)
            continue
        for found in clauses.with_conjuncts(word, (copula,)):
            preposition = preposition_of(found.word) or preposition_of(word)
            yield base._replace(kind="copular", target=core_part(found), preposition=preposition)
        # "Paris is the capital of France" also relates Paris to France.
        predicate = word.doc[min(base.predicate.start, word.i) : word.i + 1]
        if predicate.start > subject.found.word.i and not preposition_of(word):
            yield from prepositional_drafts(base._replace(verb=word, predicate=predicate))


def core_part(found: Found) -> Part:
    return Part(found.via(*completions(found.word)), noun_phrase(found.word))


def prepositional_drafts(base: Draft) -> Iterator[Draft]:
    word = base.clause
    is_name = clauses.copula_of(word) and not is_among(word, lexicon.TITLES)
    for oblique, found, preposition in clauses.obliques(word):
        target = core_part(found)
        if clauses.is_agent(oblique):
            verb = spanning([word, *filter(is_hedge, base.predicate)])
            yield base._replace(kind="passive", subject=target, predicate=verb, target=base.subject)
        elif not (is_name and oblique in completions(word)):
            yield base._replace(kind="prepositional", target=target, preposition=preposition)
