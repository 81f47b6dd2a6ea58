"""Relabels the parts of Chinese noun phrases, so that the fact rules keep them whole."""

from ...trees.nodes import Node
from .words import SUBJECTS, is_a, is_possessor, is_predicate, marks_between

# How often the noun after 的 is the subject, or the object, that its clause lacks.
FILLS_GAP = 0.9
# The label of a word that is no part of its own head's phrase.
OUTSIDE = "discourse"


def read_titles(nodes: list[Node]) -> None:
    """What stands in 《》 is a name, and states nothing."""
    start = None
    for end, mark in enumerate(nodes):
        if mark.form == "《":
            start = end + 1
        elif mark.form == "》" and start is not None:
            title, start = nodes[start:end], None
            for word in title:
                word.pos = "PROPN"
                word.label = "flat" if word.head in title else word.label


def read_modifier(word: Node) -> None:
    """All that comes before a noun belongs to its phrase, and so does a 中 or 等 after it."""
    if not (head := word.head):
        return
    is_nominal = word.label in ("nmod", "clf") or not is_predicate(word)
    if word.label == "acl:relcl" and word.pos == "ADJ" and not is_predicate(word):
        word.label = "amod"
    elif word.label == "acl:relcl":
        word.chance *= FILLS_GAP
    elif word.label in ("nmod", "clf", "acl", "appos") and word.i < head.i and is_nominal:
        word.label = label_before(word, head)
    elif word.label == "case" and is_a(word, "possessive") and head.head and head.i < head.head.i:
        word.label = OUTSIDE
    elif ends_phrase(word, head):
        word.label = "fixed"
    elif word.label == "case" and (word.pos == "PART" or follows_preposition(word, head)):
        word.label = "compound"


def ends_phrase(word: Node, head: Node) -> bool:
    """As 中 does, and the 的 of 这是公司的."""
    if word.label == "discourse":
        return is_a(word, "possessive") and head.pos in ("NOUN", "PROPN", "PRON")
    return word.label in ("case", "acl", "clf") and word.i > head.i and not is_predicate(word)


def label_before(noun: Node, head: Node) -> str:
    """Before a verb or a copula, it is part of the clause."""
    if is_possessor(noun):
        return "compound"
    if any(noun.i < copula.i for copula in head.dependents("cop")):
        return "obl" if head.dependents(*SUBJECTS) or noun.dependents("case") else "nsubj"
    is_topic = head.pos == "VERB" and head.label not in ("nsubj", "obj", "obl", "nmod", "compound")
    return "obl" if is_topic else "compound"


def follows_preposition(word: Node, noun: Node) -> bool:
    """As 对 does in 以他对人生的疑问, and in 在对缅甸的战争中."""
    last = word.i if is_a(word, "coverbs") else word.i - 1
    return any(other.i < last for other in noun.dependents("case"))


def read_apposition(word: Node) -> None:
    """A name right after a title is one phrase with it: 总理法登."""
    if word.label != "appos" or not (head := word.head) or head.i > word.i:
        return
    if all(is_a(mark, "quotes") for mark in marks_between(head, word)):
        word.label = "flat"


def read_list(first: Node) -> None:
    """What follows a list holds it together, as in 北京与上海之间. An "and so on" does not."""
    others = [other for other in first.dependents("conj") if not is_predicate(other)]
    endings = [
        part for part in first.dependents("fixed", "flat") if others and part.i > others[0].i
    ]
    endings += [part for other in others for part in other.children if is_a(part, "between_them")]
    if all(is_a(ending, "and_so_on") for ending in endings):
        for ending in endings:
            ending.label = OUTSIDE
    else:
        for other in others:
            other.label = "flat"
