"""What a clause's form shows it to be: a question, a command, a condition or a supposition."""

from spacy.tokens import Token

from ...lang.en import lexicon
from .clauses import first_conjunct
from .words import dependents, forms_of, has_label


def is_question(clause: Token) -> bool:
    """With a question mark, or turned round as in "does it work"."""
    has_mark = any("?" in mark.text for mark in dependents(clause, "punct"))
    first = next((word for word in clause.lefts if not has_label(word, "punct", "cc")), clause)
    is_turned = has_label(first, "aux", "cop") and bool(dependents(clause, "nsubj", "expl"))
    return has_mark or (is_turned and clause.head == clause and "nor" not in forms_of(clause, "cc"))


def is_imperative(verb: Token) -> bool:
    first = first_conjunct(verb).word
    return any("Mood=Imp" in word.morph for word in (first, *dependents(first, "aux", "cop")))


def is_condition(clause: Token) -> bool:
    """With "if" and its kin, after "as long as", or turned round as in "had I known"."""
    first, marks = clause.left_edge, forms_of(clause, "mark")
    is_turned = first.lower_ in ("had", "should", "were") and has_label(first, "aux", "cop")
    is_proviso = "as" in marks and clause.head.lower_ == "long" and has_label(clause.head, "advmod")
    is_marked = bool(marks & lexicon.CONDITIONS) and not is_supposition(clause)
    return has_label(clause, "advcl") and (is_marked or is_turned or is_proviso)


def has_condition(clause: Token) -> bool:
    """What holds "even if" something happens holds in any case."""
    owners = [clause, *dependents(clause, "advmod")]
    conditions = filter(is_condition, (c for owner in owners for c in dependents(owner, "advcl")))
    return any(condition.left_edge.lower_ != "even" for condition in conditions)


def is_supposition(clause: Token) -> bool:
    """After "as if" or "in case". It is left open, and the clause above does not depend on it."""
    marks = (word.lower_ for mark in dependents(clause, "mark") for word in mark.subtree)
    return " ".join(marks) in lexicon.SUPPOSITIONS
