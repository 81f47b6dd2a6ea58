"""The one thing that the rules build: a clause's predicate with all its arguments.

An Event is a frame in the active voice, and facts are views of two of its arguments at a time.
"""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from spacy.tokens import Span, Token

from . import clauses
from .clauses import Found, copula_of
from .control import is_predicative, understood_subjects
from .phrases import verb_group
from .stance import is_attribution
from .whole_phrases import argument_phrase, clause_phrase, modifier_phrase
from .words import dependents, has_label, outer_copula, outer_subjects


class Function(Enum):
    """What an argument is in the sentence as it stands."""

    SUBJECT = auto()
    OBJECT = auto()
    RECEIVER = auto()
    # What follows a copula.
    ATTRIBUTE = auto()
    # What is said of the object, or else of the subject: "named Lee president", "tries to win".
    PREDICATIVE = auto()
    CLAUSE = auto()
    AGENT = auto()
    OBLIQUE = auto()
    # A noun without a preposition: "left last week".
    BARE = auto()
    ADVERBIAL = auto()


class Slot(NamedTuple):
    """An argument, with a member for each of its conjuncts."""

    function: Function
    members: tuple[Found, ...]
    # Whether the clause holds only of all the members together.
    is_collective: bool = False
    # Whether the tree leaves it to be understood.
    is_understood: bool = False
    # Its text, where that is no phrase of its word.
    span: Span | None = None

    @property
    def word(self) -> Token:
        return self.members[0].word


class Frame(NamedTuple):
    """`clause` is the word whose negation and stance it has, and `verb` its predicate's head."""

    clause: Token
    verb: Token
    slots: tuple[Slot, ...]
    # The head of the words from which its verb group is taken.
    owner: Token

    def of(self, *functions: Function) -> list[Slot]:
        return [slot for slot in self.slots if slot.function in functions]

    def predicate(self, *, with_adverbs: bool = False) -> Span:
        return verb_group(self.owner, self.verb, with_adverbs=with_adverbs)

    def phrase(self, slot: Slot, member: Found | None = None) -> Span:
        """The whole of a member, or by default of all."""
        if slot.span:
            return slot.span
        found = [member] if member else slot.members
        spans = [argument_phrase(own, self.clause) for own in found]
        if len(found) > 1 and dependents(found[0].word, "conj")[-1:] == [found[-1].word]:
            spans.append(argument_phrase(found[0], self.clause, has_conjuncts=True))
        return self.clause.doc[min(s.start for s in spans) : max(s.end for s in spans)]


def frames_of(word: Token) -> Iterator[Frame]:
    if (copula := outer_copula(word)) is not None:
        yield from equation_frames(word, copula)
    is_verbal = clauses.is_clause(word) or word.pos_ == "AUX"
    is_function_word = has_label(word, "aux", "cop", "amod", "case", "compound", "mark", "fixed")
    if is_verbal and (dependents(word, "nsubj") or not is_function_word):
        slots = (slot for slot in slots_of(word) if slot.members)
        yield Frame(word, copula_of(word) or word, tuple(slots), word)


def equation_frames(word: Token, copula: Token) -> Iterator[Frame]:
    """As in "The problem is that prices rose"."""
    if (end := verb_group(word, copula).end) <= word.i:
        outer = outer_subjects(word)[0]
        subject = Slot(Function.SUBJECT, tuple(clauses.with_conjuncts(outer, (outer,))))
        said = clause_phrase(word, start=word.doc[end])
        clause = Slot(Function.CLAUSE, (Found(word, (copula,)),), span=said)
        yield Frame(copula, copula, (subject, clause), word)


def slots_of(word: Token) -> Iterator[Slot]:
    subjects = understood_subjects(word)
    yield Slot(Function.SUBJECT, tuple(subjects), is_understood=not clauses.subjects(word))
    if copula := copula_of(word):
        yield Slot(Function.ATTRIBUTE, tuple(clauses.with_conjuncts(word, (copula,))))
    else:
        yield from complement_slots(word)
    for oblique in clauses.obliques(word):
        function = Function.AGENT if clauses.is_agent(oblique) else Function.OBLIQUE
        yield Slot(function, clauses.oblique_members(oblique))
    for noun in dependents(word, "obl"):
        if not (dependents(noun, "case") or clauses.stranded_preposition(noun)):
            yield Slot(Function.BARE, tuple(clauses.with_conjuncts(noun, (noun,))))
    for part in dependents(word, "advmod", "advcl"):
        if not is_predicative(part):
            yield Slot(Function.ADVERBIAL, (Found(part, (part,)),), span=modifier_phrase(part))


def complement_slots(verb: Token) -> Iterator[Slot]:
    if objects := clauses.objects(verb):
        yield Slot(Function.OBJECT, tuple(objects))
    elif not any(map(is_predicative, verb.rights)):
        yield Slot(Function.OBJECT, tuple(clauses.gap_objects(verb)), is_understood=True)
    yield Slot(Function.RECEIVER, tuple(clauses.arguments(verb, "iobj")))
    for part in filter(is_predicative, verb.rights):
        yield Slot(Function.PREDICATIVE, (Found(part, (part,)),), span=modifier_phrase(part))
    for part in dependents(verb, "ccomp"):
        yield Slot(Function.CLAUSE, (Found(part, (part,)),), span=clause_phrase(part))
    if is_attribution(verb) and verb.head < verb and verb.left_edge.i:
        said = clause_phrase(verb.head, end=verb.left_edge.nbor(-1))
        yield Slot(Function.CLAUSE, (Found(verb.head, (verb,)),), span=said)
