"""Finds the subjects that a clause leaves to be understood."""

from spacy.tokens import Token

from . import clauses
from .clauses import Found
from .words import dependents, has_label, having, is_among

# How often it is the right one: the noun above a participle, and the subject above an adverbial.
OF_PARTICIPLE, OF_ADVERBIAL = 0.97, 0.85


def understood_subjects(verb: Token) -> list[Found]:
    """Its own, one for each conjunct, or else those that stand for it."""
    first = clauses.first_conjunct(verb)
    return [found.via(*first.arcs) for found in controllers(first.word)]


def is_predicative(word: Token) -> bool:
    """Whether it is said of its head's object, if there is one."""
    is_of_object = (is_judged(word) or is_prevented(word)) and not dependents(word, "nsubj")
    return has_label(word, "xcomp") or (has_label(word, "advcl") and is_of_object)


def is_judged(verb: Token) -> bool:
    """As in "accused him of stealing" and "was thanked for coming"."""
    has_person = dependents(verb.head, "obj", "nsubj:pass")
    is_judging = is_among(verb.head, "accusation", "acquittal", "verdict")
    return bool(has_person and having(verb, "mark", "judged_for")) and is_judging


def is_prevented(verb: Token) -> bool:
    """As in "stopped him from going" and "forbade him to go", but not "stopped to rest"."""
    is_forbidden = has_label(verb, "xcomp") or having(verb, "mark", "to")
    return bool(is_forbidden and is_among(verb.head, "forbidding")) or bool(
        having(verb, "mark", "from") and is_among(verb.head, "prevention")
    )


def lacks_its_object(verb: Token) -> bool:
    """In "the book is easy to read", the book does not read."""
    has_gap = verb.pos_ == "VERB" and not (dependents(verb, "obj") or clauses.is_passive(verb))
    return has_gap and verb.head.pos_ == "ADJ" and is_among(verb.head, "ease")


def controllers(verb: Token) -> list[Found]:
    head = verb.head
    if own := clauses.inner_arguments(verb, "nsubj", "csubj"):
        return own
    if head == verb or dependents(verb, "expl", "nsubj", "csubj") or lacks_its_object(verb):
        return []
    if has_label(verb, "acl"):
        has_role = not (dependents(verb, "mark") or (verb < head and is_among(head, "settings")))
        return [Found(head, (verb,), OF_PARTICIPLE)] if has_role else []
    objects = list(clauses.arguments(head, "obj", "iobj"))
    if objects and is_predicative(verb) and not is_among(head, "promising"):
        return [found.via(verb) for found in objects if found.arcs[0] == objects[0].arcs[0]]
    if has_label(verb, "xcomp", "advcl"):
        chance = 1.0 if is_predicative(verb) else OF_ADVERBIAL
        return [found.via(verb, chance=chance) for found in understood_subjects(head)]
    return []
