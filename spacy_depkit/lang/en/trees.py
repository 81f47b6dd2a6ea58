"""Mends three short constructions that treebanks hardly have, and that parsers often misread."""

from ...trees.nodes import Node
from ..word_classes import word_classes


def simplify_tree(nodes: list[Node]) -> None:
    for node in nodes:
        if node.head is None and node.pos in ("NOUN", "PROPN") and not node.dependents("cop"):
            read_headline(node)
            read_correction(node)
    for node in nodes:
        if node.form in word_classes("en")["appointing"]:
            read_appointment(node)


def read_headline(noun: Node) -> None:
    """ "Acme to buy Beta" and "Acme named Lee president" are clauses, not noun phrases."""
    for verb in noun.dependents("acl")[:1] if noun.pos == "PROPN" else ():
        is_plan = any(mark.form == "to" for mark in verb.dependents("mark"))
        nouns = verb.dependents("obj", "xcomp")
        has_two = len(nouns) > 1 or any(own.dependents("compound") for own in nouns)
        if is_plan or (has_two and verb.form in word_classes("en")["appointing"]):
            verb.replace_head("nsubj", keeps=labels_before(noun, verb))


def read_correction(noun: Node) -> None:
    """ "Not Ann but Bob signed" has one subject of two conjuncts."""
    verbs = [word for word in noun.dependents("conj", "acl", "parataxis") if word.pos == "VERB"]
    if not (verbs and any(word.form == "not" for word in noun.dependents("advmod"))):
        return
    for other in verbs[0].dependents("nsubj", "nsubj:pass"):
        for conjunction in verbs[0].dependents("cc"):
            conjunction.attach(other)
        other.attach(noun, "conj")
    label = "nsubj:pass" if verbs[0].dependents("aux:pass") else "nsubj"
    verbs[0].replace_head(label, keeps=labels_before(noun, verbs[0]))


def labels_before(noun: Node, verb: Node) -> tuple[str, ...]:
    return tuple(word.label for word in noun.children if word.i < verb.i and word.label != "punct")


def read_appointment(verb: Node) -> None:
    """In "named Lee president", Lee is the object."""
    nouns = [word for word in verb.dependents("obj", "xcomp", "ccomp") if word.i > verb.i]
    if not nouns or not verb.dependents("nsubj") or nouns[-1].pos not in ("NOUN", "PROPN"):
        return
    office = nouns[-1]
    names = [word for word in office.dependents("compound", "nsubj") if word.pos == "PROPN"]
    is_title = office.form in word_classes("en")["titles"] and not office.dependents("det")
    if len(nouns) == 1 and names and is_title:
        for name in names[:-1]:
            name.attach(names[-1])
        names[-1].move_up(verb)
        nouns.insert(0, names[-1])
    if len(nouns) == 2:
        nouns[0].label, office.label = "obj", "xcomp"
