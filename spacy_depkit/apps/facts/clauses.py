"""The parts of a clause, each with the arcs that it rests on."""

from collections.abc import Iterator
from typing import NamedTuple

from spacy.tokens import Span, Token

from ...lang.en import lexicon
from .negation import is_denying
from .words import dependents, forms_of, is_among, is_cleft, is_range, verb_of

# A verb borrows the next one's object only if it has one more often than this.
MIN_TRANSITIVITY = 0.5


class Found(NamedTuple):
    """A word, the dependents of the arcs that led to it, and the chance that a guess was right."""

    word: Token
    arcs: tuple[Token, ...]
    chance: float = 1.0

    def via(self, *arcs: Token, chance: float = 1.0) -> "Found":
        return Found(self.word, self.arcs + arcs, self.chance * chance)


def is_clause(word: Token) -> bool:
    return word.pos_ == "VERB" or bool(dependents(word, "nsubj", "cop"))


def with_conjuncts(word: Token, arcs: tuple[Token, ...]) -> Iterator[Found]:
    """The word and those that are coordinated with it, unless they are clauses of their own."""
    yield Found(word, arcs)
    for other in dependents(word, "conj"):
        if not (is_clause(other) or is_range(word)):
            yield Found(other, (*arcs, other))


def is_relative_pronoun(word: Token) -> bool:
    is_of_noun = word.head.dep_ == "acl:relcl" or is_cleft(word.head)
    return word.lower_ in lexicon.RELATIVE_PRONOUNS and is_of_noun


def arguments(verb: Token, *labels: str) -> Iterator[Found]:
    """A relative pronoun stands for the noun that its clause is about."""
    for word in dependents(verb, *labels):
        if is_relative_pronoun(word):
            yield Found(verb.head, (word, verb))
        else:
            yield from with_conjuncts(word, (word,))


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
    n_outer = len(dependents(word, "nsubj:outer", "csubj:outer"))
    return next(reversed(dependents(word, "cop")[n_outer:]), None)


def objects(verb: Token) -> list[Found]:
    """Its own, or one that follows both it and a coordinated verb: "bought and sold shares"."""
    if own := list(arguments(verb, "obj")):
        return own
    if verb.dep_ == "conj":
        return [found.via(verb) for found in arguments(verb.head, "obj") if found.word.i > verb.i]
    chance = verb_of(verb).transitivity
    if chance <= MIN_TRANSITIVITY or is_passive(verb):
        return []
    return [
        found.via(other, chance=chance)
        for other in dependents(verb, "conj")
        if other.i == verb.i + 2 and other.pos_ == "VERB" and other.morph == verb.morph
        for found in arguments(other, "obj")
    ]


def preposition_of(word: Token) -> Span | None:
    markers = [
        marker for marker in dependents(word, "case") if marker < word and not marker.is_quote
    ]
    return word.doc[markers[0].i : markers[-1].right_edge.i + 1] if markers else None


def holder_of(oblique: Token) -> Token | None:
    """The Ann of "according to Ann" and "in Ann's opinion"."""
    prepositions = forms_of(oblique, "case")
    if "according" in prepositions:
        return oblique
    if not ("in" in prepositions and is_among(oblique, lexicon.OPINIONS)):
        return None
    # "In the view of Ann" has an article, and "in view of the risk" has none.
    owners = dependents(oblique, "nmod" if dependents(oblique, "det") else "nmod:poss")
    return next(iter(owners), None)


def obliques(word: Token) -> Iterator[tuple[Token, Found, Span]]:
    """Each of its prepositional phrases, with each conjunct there and its preposition."""
    for oblique in dependents(word, "obl", "nmod"):
        is_stance = holder_of(oblique) is not None or is_denying(oblique)
        if oblique.dep_ != "nmod:poss" and not is_stance and (shared := preposition_of(oblique)):
            for found in with_conjuncts(oblique, (oblique,)):
                yield oblique, found, preposition_of(found.word) or shared


def is_passive(verb: Token) -> bool:
    if dependents(verb, "aux:pass", "nsubj:pass", "obl:agent"):
        return True
    return verb.dep_ == "conj" and "Voice=Pass" in verb.morph


def is_agent(oblique: Token) -> bool:
    is_marked = "by" in forms_of(oblique, "case") and oblique.dep_ != "obl"
    return is_marked and is_passive(oblique.head) and can_act(oblique)


def can_act(word: Token) -> bool:
    """Whether it is no amount, deadline or means."""
    if word.pos_ in ("NUM", "SYM") or is_among(word, lexicon.UNITS | lexicon.FRACTIONS):
        # "By half of the voters" names people after all.
        wholes = [noun for noun in dependents(word, "nmod") if "of" in forms_of(noun, "case")]
        return any(map(can_act, wholes))
    is_means = word.lower_ in lexicon.MEANS and not dependents(word, "det", "nmod:poss")
    is_time = is_among(word, lexicon.TIMES) and not dependents(word, "flat")
    return not (is_means or is_time)
