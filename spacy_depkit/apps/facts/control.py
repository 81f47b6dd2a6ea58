"""Finds the subjects that a clause leaves to be understood."""

from spacy.tokens import Token

from ...lang.en import lexicon
from . import clauses
from .clauses import Found
from .words import dependents, forms_of, has_label, is_among

# How often a reader would note such a clause's fact, beside a main clause's.
RELATIVE, PARTICIPLE, CONTROLLED = 0.85, 0.8, 0.65


def understood_subjects(verb: Token) -> list[Found]:
    """Its own, with all its conjuncts in one, or else the word that stands for it."""
    first = clauses.first_conjunct(verb)
    return [found.via(*first.arcs) for found in controllers(first.word)]


def is_predicative(word: Token) -> bool:
    """Whether it is said of its head's object, if there is one."""
    is_of_object = (is_judged(word) or is_prevented(word)) and not dependents(word, "nsubj")
    return has_label(word, "xcomp") or (has_label(word, "advcl") and is_of_object)


def is_judged(verb: Token) -> bool:
    """As in "accused him of stealing" and "was thanked for coming"."""
    has_person = bool(dependents(verb.head, "obj", "nsubj:pass"))
    is_marked = bool(forms_of(verb, "mark") & {"for", "of", "with"})
    return has_person and is_marked and is_among(verb.head, lexicon.JUDGING)


def is_prevented(verb: Token) -> bool:
    """As in "stopped him from going" and "forbade him to go", but not "stopped to rest"."""
    marks = forms_of(verb, "mark")
    is_forbidden = "to" in marks and is_among(verb.head, {"forbid", "forbade", "forbidden"})
    return is_forbidden or ("from" in marks and is_among(verb.head, lexicon.PREVENTION))


def controllers(verb: Token) -> list[Found]:
    head, marks = verb.head, forms_of(verb, "mark")
    if own := clauses.inner_arguments(verb, "nsubj", "csubj"):
        return [own[0].via(chance=RELATIVE if own[0].word == head else 1.0)]
    if head == verb or dependents(verb, "expl", "nsubj", "csubj"):
        return []
    if has_label(verb, "acl"):
        return [] if marks else [Found(head, (verb,), PARTICIPLE)]
    objects = dependents(head, "obj", "iobj")
    if objects and is_predicative(verb) and not is_among(head, {"promise"}):
        return [Found(objects[0], (objects[0], verb), CONTROLLED)]
    if has_label(verb, "xcomp"):
        return [found.via(verb) for found in understood_subjects(head)]
    if has_label(verb, "advcl"):
        return [found.via(verb, chance=CONTROLLED) for found in understood_subjects(head)]
    return []
