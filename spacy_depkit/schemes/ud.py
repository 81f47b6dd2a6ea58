"""Universal Dependencies."""

from ..trees.nodes import Node
from .scheme import Scheme, labels

# Version 2's names for version 1's labels.
RENAMED = {"dobj": "obj", "nsubjpass": "nsubj:pass", "auxpass": "aux:pass", "neg": "advmod"}


def to_version_2(nodes: list[Node]) -> None:
    """A few labels alone may not show the version, and in version 2 this changes nothing."""
    for node in nodes:
        node.label = RENAMED.get(node.label, node.label)
        if node.label == "conj":
            take_conjunction(node)


def take_conjunction(conjunct: Node) -> None:
    """In version 2, it hangs from the conjunct after it."""
    for conjunction in conjunct.head.dependents("cc") if conjunct.head else ():
        if conjunction.head and conjunction.head.i < conjunction.i < conjunct.i:
            conjunction.attach(conjunct)


SHARED_BY_VERSIONS = labels(
    "acl advcl advmod amod appos aux case cc ccomp compound conj cop csubj dep det discourse "
    "dislocated expl goeswith iobj list mark nmod nsubj nummod parataxis punct reparandum "
    "vocative xcomp"
)
UD = Scheme(
    "ud",
    "Universal Dependencies",
    SHARED_BY_VERSIONS | labels("clf fixed flat obj obl orphan"),
    is_universal=True,
    to_universal=to_version_2,
)
UD_1 = Scheme(
    "ud1",
    "version 1 of Universal Dependencies",
    SHARED_BY_VERSIONS | labels("auxpass csubjpass dobj foreign mwe name neg nsubjpass remnant"),
    is_universal=True,
    to_universal=to_version_2,
)

# What a base noun phrase takes in before its head, and after it.
BEFORE_NOUN = {"amod", "clf", "compound", "det", "nummod", "nmod:desc", "nmod:poss"}
AFTER_NOUN = {"fixed", "flat", "goeswith", "nmod:desc"}
# The number follows the sign in "$4 million", and the sign is its head.
AFTER_SYMBOL = AFTER_NOUN | {"compound", "nummod"}
