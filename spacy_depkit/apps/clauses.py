"""The parts of an English clause in Universal Dependencies, each with the arcs that it rests on."""

from collections.abc import Iterator
from typing import NamedTuple

from spacy.tokens import Span, Token

# Version 1's names.
ALIASES = {"dobj": "obj", "nsubjpass": "nsubj:pass", "auxpass": "aux:pass", "neg": "advmod"}
INSIDE_PHRASE = ("compound", "flat", "fixed", "goeswith", "nummod", "amod", "det", "nmod:poss")
NEGATORS = {"not", "n't", "n’t", "nt", "never", "no", "neither", "nor", "nobody", "nothing", "none"}
LIMITERS = {"only", "just", "merely"}
RELATIVE_PRONOUNS = {"who", "whom", "which", "that"}


class Found(NamedTuple):
    """A word, and the dependents of the arcs that led to it."""

    word: Token
    arcs: tuple[Token, ...]


def label_of(token: Token) -> str:
    return ALIASES.get(token.dep_, token.dep_)


def dependents(word: Token, *labels: str) -> list[Token]:
    """Those with one of the labels, or with a subtype of one."""
    return [c for c in word.children if {label_of(c), label_of(c).split(":")[0]} & set(labels)]


def with_conjuncts(word: Token, arcs: tuple[Token, ...]) -> Iterator[Found]:
    """The word and those that are coordinated with it, unless they are clauses of their own."""
    yield Found(word, arcs)
    for other in dependents(word, "conj"):
        if other.pos_ != "VERB" and not dependents(other, "nsubj", "cop"):
            yield Found(other, (*arcs, other))


def arguments(verb: Token, *labels: str) -> Iterator[Found]:
    """A relative pronoun stands for the noun that its clause is about."""
    for word in dependents(verb, *labels):
        if word.lower_ in RELATIVE_PRONOUNS and verb.dep_ == "acl:relcl":
            yield Found(verb.head, (word, verb))
        else:
            yield from with_conjuncts(word, (word,))


def subjects(verb: Token) -> list[Found]:
    """Its own, or else those of the verb that it is coordinated with."""
    arcs: tuple[Token, ...] = ()
    while (
        verb.dep_ == "conj" and verb.head != verb and not dependents(verb, "nsubj", "csubj", "expl")
    ):
        verb, arcs = verb.head, (*arcs, verb)
    return [Found(word, own + arcs) for word, own in arguments(verb, "nsubj")]


def objects(verb: Token) -> list[Found]:
    """Its own, or one that follows both it and a coordinated verb: "bought and sold shares"."""
    if own := list(arguments(verb, "obj")):
        return own
    if verb.dep_ == "conj":
        return [Found(w, (*arcs, verb)) for w, arcs in arguments(verb.head, "obj") if w.i > verb.i]
    if any(verb.i < word.i for word in dependents(verb, "obl")):
        return []
    nearby = (
        other
        for other in dependents(verb, "conj")
        if other.i == verb.i + 2 and other.pos_ == "VERB"
    )
    return [
        Found(w, (*arcs, other))
        for other in nearby
        for w, arcs in arguments(other, "obj")
        if other.morph == verb.morph
    ]


def is_passive(verb: Token) -> bool:
    if dependents(verb, "aux:pass", "nsubj:pass", "obl:agent"):
        return True
    return verb.dep_ == "conj" and "Voice=Pass" in verb.morph


def negates(word: Token) -> bool:
    """The "not" of "not only" affirms."""
    following = word.doc[word.i + 1 : word.i + 2].text.lower()
    is_negator = word.lower_ in NEGATORS or word.norm_ in NEGATORS
    return is_negator and not (word.lower_ == "not" and following in LIMITERS)


def negators(word: Token) -> list[Token]:
    """The words that negate a predicate, with the link to a verb whose negation it shares."""
    found = [child for child in dependents(word, "advmod") if negates(child)]
    found += [
        c
        for a in dependents(word, "advmod")
        for c in a.lefts
        if (c.lower_, a.lower_) == ("no", "longer")
    ]
    joiners = [
        child for child in dependents(word, "cc") if child.lower_ in ("or", "nor", "neither")
    ]
    if found or not joiners:
        return found
    if joiners[0].lower_ != "or":
        return joiners
    shares = (
        word.dep_ == "conj" and word.head != word and not dependents(word, "nsubj", "aux", "cop")
    )
    return [*shared, word] if shares and (shared := negators(word.head)) else []


def is_denied(word: Token) -> bool:
    """Whether an argument negates its clause, as in "no dogs" and "neither tea nor milk"."""
    marks = [word, *dependents(word, "det", "cc", "advmod")]
    if word.dep_ == "conj" and not dependents(word, "det"):
        # "No cats or dogs" denies both.
        joiners = (cc for other in dependents(word.head, "conj") for cc in dependents(other, "cc"))
        if any(joiner.lower_ == "or" for joiner in joiners):
            marks += dependents(word.head, "det")
    return any(map(negates, marks))


def noun_phrase(word: Token) -> Span:
    """The word with its determiners, modifiers and name parts, but no clause or preposition."""
    inside = dependents(word, *INSIDE_PHRASE)
    start = min([word.i, *(part.left_edge.i for part in inside)])
    end = max(
        [word.i, *(part.right_edge.i for part in inside if part.i > word.i and part.dep_ != "amod")]
    )
    while start < word.i and word.doc[start].is_space:
        start += 1
    while word.doc[end].is_space:
        end -= 1
    return word.doc[start : end + 1]


def verb_group(verb: Token, clause: Token) -> Span:
    """The verb with the auxiliaries, negation and particles that stand next to it."""
    near = {
        w.i
        for w in dependents(clause, "aux", "cop", "compound:prt") + negators(clause)
        if w.head == clause
    }
    start, end = verb.i, verb.i + 1
    while start - 1 in near:
        start -= 1
    while end in near:
        end += 1
    return verb.doc[start:end]
