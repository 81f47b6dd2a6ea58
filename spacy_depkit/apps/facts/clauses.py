"""The parts of a clause, each with the arcs that it rests on."""

from collections.abc import Iterator
from typing import NamedTuple

from spacy.tokens import Span, Token

from .words import (
    bound_conjuncts,
    dependents,
    ends_phrase,
    has_label,
    having,
    is_a,
    is_among,
    is_cleft,
    outer_subjects,
    verb_of,
)

# A verb borrows an object only if it has one more often than this.
MIN_TRANSITIVITY = 0.5
# A verb that ends a relative clause leaves the noun hardly any role but that of its object.
OF_LAST_VERB = 0.85


class Found(NamedTuple):
    """A word, the dependents of the arcs that led to it, and the chance that a guess was right."""

    word: Token
    arcs: tuple[Token, ...]
    chance: float = 1.0
    preposition: Span | None = None
    # The first of its dependents that is no part of its phrase.
    before: Token | None = None

    def via(self, *arcs: Token, chance: float = 1.0) -> "Found":
        return self._replace(arcs=self.arcs + arcs, chance=self.chance * chance)


def is_clause(word: Token) -> bool:
    return word.pos_ == "VERB" or bool(dependents(word, "nsubj", "cop"))


def with_conjuncts(word: Token, arcs: tuple[Token, ...]) -> Iterator[Found]:
    """The word and those that are coordinated with it, unless they are clauses of their own."""
    yield Found(word, arcs, preposition=(shared := preposition_of(word)))
    bound = bound_conjuncts(word)
    for other in dependents(word, "conj"):
        if not (is_clause(other) or other in bound):
            yield Found(other, (*arcs, other), preposition=preposition_of(other) or shared)
            bound = bound_conjuncts(other)


def antecedent(word: Token) -> Found | None:
    """The noun that a relative pronoun stands for, even from afar: "who police say robbed it"."""
    if not is_a(word, "relative_pronouns"):
        return None
    clause = word.head
    arcs: tuple[Token, ...] = word, clause
    while has_label(clause, "ccomp", "xcomp") and word < clause.head < clause:
        clause, arcs = clause.head, (*arcs, clause.head)
    is_of_noun = clause.dep_ == "acl:relcl" or is_cleft(clause)
    return Found(clause.head, arcs) if is_of_noun else None


def arguments(verb: Token, *labels: str) -> Iterator[Found]:
    for word in dependents(verb, *labels):
        if noun := antecedent(word):
            yield noun
        else:
            yield from (found._replace(preposition=None) for found in with_conjuncts(word, (word,)))


def first_conjunct(verb: Token) -> Found:
    """The verb itself if it has a subject, or else the one whose subject it shares."""
    arcs: tuple[Token, ...] = ()
    while (
        verb.dep_ == "conj" and verb.head != verb and not dependents(verb, "nsubj", "csubj", "expl")
    ):
        verb, arcs = verb.head, (*arcs, verb)
    return Found(verb, arcs)


def subjects(verb: Token) -> list[Found]:
    first = first_conjunct(verb)
    return [found.via(*first.arcs) for found in inner_arguments(first.word, "nsubj")]


def inner_arguments(verb: Token, *labels: str) -> list[Found]:
    """In "The problem is that prices rose", the tree gives "rose" an outer subject and copula."""
    return [found for found in arguments(verb, *labels) if not found.arcs[0].dep_.endswith("outer")]


def copula_of(word: Token) -> Token | None:
    n_outer = len(outer_subjects(word))
    return next(reversed(dependents(word, "cop")[n_outer:]), None)


def auxiliaries(verb: Token) -> list[Token]:
    """Its own, or those that it shares, as in "will buy Beta and sell Gamma"."""
    own, head = dependents(verb, "aux"), verb.head
    is_bare = verb.tag_ in ("VB", "VBG", "VBN") and verb.dep_ == "conj" and head != verb
    if own or not is_bare or dependents(verb, "nsubj", "cop"):
        return own
    return auxiliaries(head) if head.tag_ == verb.tag_ else []


def objects(verb: Token) -> list[Found]:
    """Its own, or one that follows both it and a coordinated verb: "bought and sold shares"."""
    if own := list(arguments(verb, "obj")):
        return own
    if verb.dep_ == "conj":
        shared = arguments(verb.head, "obj")
        return [found.via(verb) for found in shared if verb.head < verb < found.word]
    chance = verb_of(verb).transitivity
    if chance <= MIN_TRANSITIVITY or is_passive(verb) or is_among(verb, "complete_alone"):
        return []
    return [
        found.via(other, chance=chance)
        for other in dependents(verb, "conj")
        if other.i == verb.i + 2 and other.pos_ == "VERB" and other.morph == verb.morph
        if not is_among(other, "light_verbs")
        for found in arguments(other, "obj")
    ]


def gap_objects(verb: Token) -> list[Found]:
    """The book of "the book Ann wrote"."""
    relatives = (w for part in verb.lefts for w in part.subtree if is_a(w, "question_words"))
    has_other_role = any(relatives) or any(map(antecedent, verb.lefts))
    has_other_role |= any(map(stranded_preposition, dependents(verb, "obl")))
    if verb.dep_ != "acl:relcl" or not dependents(verb, "nsubj") or has_other_role:
        return []
    # Before its noun, a clause is that of a language with no counts.
    chance = verb_of(verb).transitivity if verb > verb.head else float(verb.pos_ == "VERB")
    if verb.pos_ == "VERB" and all(word.is_punct for word in verb.rights):
        chance = max(chance, OF_LAST_VERB)
    is_gap = not (is_passive(verb) or is_among(verb.head, "settings") or dependents(verb, "ccomp"))
    return [Found(verb.head, (verb,), chance)] if is_gap and chance > MIN_TRANSITIVITY else []


def preposition_of(word: Token) -> Span | None:
    markers = [
        marker for marker in dependents(word, "case") if marker < word and not marker.is_quote
    ]
    return word.doc[markers[0].i : markers[-1].right_edge.i + 1] if markers else None


def stranded_preposition(oblique: Token) -> Span | None:
    """The "for" of "the key (that) Ann asked for"."""
    verb, marks = oblique.head, [oblique, *dependents(oblique, "case")]
    is_gap = antecedent(oblique) or marks == [oblique]
    if verb.dep_ != "acl:relcl" or not is_gap or marks[-1].pos_ != "ADP" or marks[-1] < verb:
        return None
    return verb.doc[marks[-1].i : marks[-1].i + 1]


def oblique_members(oblique: Token) -> tuple[Found, ...]:
    """A relative pronoun, said or not, stands for the noun that its clause is about."""
    verb = oblique.head
    if stranded := stranded_preposition(oblique):
        return (Found(verb.head, (oblique, verb), preposition=stranded),)
    if noun := antecedent(oblique):
        return (noun._replace(preposition=preposition_of(oblique)),)
    return tuple(with_conjuncts(oblique, (oblique,)))


def holder_of(oblique: Token) -> Token | None:
    """The Ann of "according to Ann" and "in Ann's opinion"."""
    follows_subject = any(noun < oblique for noun in dependents(oblique.head, "nsubj"))
    if follows_subject and having(oblique, "case", "on_the_basis"):
        return None
    if having(oblique, "case", "according"):
        return oblique
    if not (having(oblique, "case", "in") and is_among(oblique, "opinions")):
        return None
    # "In the view of Ann" has an article, and "in view of the risk" has none.
    owners = dependents(oblique, "nmod" if dependents(oblique, "det") else "nmod:poss")
    return next(iter(owners), None)


def obliques(word: Token) -> Iterator[Token]:
    """Its prepositional phrases, but for those that only say how the clause is held or linked."""
    for oblique in dependents(word, "obl", "nmod"):
        has_preposition = preposition_of(oblique) or stranded_preposition(oblique)
        if oblique.dep_ != "nmod:poss" and has_preposition and not is_aside(oblique):
            yield oblique


def is_aside(oblique: Token) -> bool:
    """As "in addition" is, but not "in addition to the fee"."""
    is_link = ends_phrase(oblique, "linking_phrases") and all(w.is_punct for w in oblique.rights)
    return is_link or ends_phrase(oblique, "denying_phrases") or holder_of(oblique) is not None


def is_passive(verb: Token) -> bool:
    if dependents(verb, "aux:pass", "nsubj:pass", "obl:agent"):
        return True
    if any(auxiliary.dep_ == "aux:pass" for auxiliary in auxiliaries(verb)):
        return verb.tag_ == "VBN" and not dependents(verb, "obj")
    # As in "a firm founded by Ann".
    is_bare = verb.dep_ in ("acl", "advcl") and not dependents(verb, "aux", "cop", "nsubj")
    return (is_bare and verb.tag_ == "VBN") or "Voice=Pass" in verb.morph


def is_agent(oblique: Token) -> bool:
    is_marked = having(oblique, "case", "agent") and oblique.dep_ != "obl"
    return bool(is_marked) and is_passive(oblique.head) and can_act(oblique)


def can_act(word: Token) -> bool:
    """Whether it is no amount, deadline or means."""
    if word.pos_ in ("NUM", "SYM") or is_among(word, "units", "margins"):
        # "By half of the voters" names people after all.
        wholes = [noun for noun in dependents(word, "nmod") if having(noun, "case", "of")]
        return any(map(can_act, wholes))
    is_means = is_a(word, "means") and not dependents(word, "det", "nmod:poss")
    return not (is_means or (is_among(word, "times", "months") and not dependents(word, "flat")))
