"""Questions about the words of a Chinese tree."""

from ...trees.nodes import Node
from ..word_classes import word_classes

SUBJECTS = "nsubj", "nsubj:pass", "csubj"


def is_a(word: Node, *classes: str) -> bool:
    return any(word.form in word_classes("zh")[name] for name in classes)


def is_predicate(word: Node) -> bool:
    return word.pos == "VERB" or bool(word.dependents("cop", *SUBJECTS))


def is_possessor(noun: Node) -> bool:
    return any(is_a(word, "possessive") for word in noun.children)


def marks_between(first: Node, last: Node) -> list[Node]:
    """The punctuation that hangs from either and stands between them."""
    marks = first.dependents("punct") + last.dependents("punct")
    return [mark for mark in marks if first.i < mark.i < last.i]
