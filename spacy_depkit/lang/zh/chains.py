"""Makes conjuncts of Chinese clauses that follow one another without a conjunction."""

from itertools import pairwise

from ...trees.nodes import Node
from .words import SUBJECTS, is_a, is_predicate, marks_between

# How often a clause without a subject has that of the one before it, or is about its object.
SHARES_SUBJECT, AFTER_OBJECT = 0.97, 0.85


def lead_chain(verb: Node) -> None:
    """The treebank puts the last verb on top, even if it is a purpose or falls under a modal."""
    earlier = [link for link in links_of(verb) if link.i < verb.i]
    if not earlier or verb.dependents("cop"):
        return
    link, marks = earlier[-1], verb.dependents("mark")
    is_purpose = any(is_a(mark, "purpose") and mark.i > link.i for mark in marks)
    modals = [word for word in link.dependents("aux") if is_a(word, "modals_of_possibility")]
    if is_purpose or (modals and not marks_between(link, verb)):
        own = [child for child in verb.children if child.i > link.i]
        link.replace_head("advcl" if is_purpose else "conj")
        for child in own:
            child.attach(verb)


def links_of(verb: Node) -> list[Node]:
    return [
        own
        for own in verb.dependents("advcl", "parataxis", "acl", "ccomp")
        if is_predicate(verb) and is_predicate(own) and not own.dependents("mark")
        if own.label != "ccomp" or own.i < verb.i
        if own.label != "acl" or not own.dependents("fixed")
        if not any(is_a(word, "exemplifying") for word in (own, *own.dependents("advmod")))
    ]


def read_aside(verb: Node) -> None:
    """What follows 据称 in the middle of a chain is what is said."""
    links = [link for link in links_of(verb) if link.i > verb.i]
    for link, said in pairwise(links):
        if is_a(link, "speech") and not link.dependents("obj", "ccomp", "xcomp"):
            said.attach(link, "ccomp")


def read_chain(verb: Node) -> None:
    """They share a subject, as conjuncts do."""
    links = links_of(verb)
    has_speech = is_a(verb, "speech", "doubt", "denial") and verb.dependents("ccomp")
    for link in links:
        if link.i < verb.i and is_a(link, "speech", "doubt") and not link.dependents("obj"):
            # What follows "he said" is his, though the tree has it the other way round.
            link.label = "parataxis"
            for said in link.dependents("ccomp"):
                said.move_up(verb, "conj")
        else:
            link.label = "ccomp" if has_speech and link.i > verb.i else "conj"
    last = None
    for clause in sorted([verb, *(own for own in links if own.label == "conj")], key=place):
        if clause.dependents(*SUBJECTS):
            last = clause
        elif last and last is not verb:
            share_subject(last, clause, verb)
        elif clause is not verb:
            clause.chance *= AFTER_OBJECT if last and last.dependents("obj") else SHARES_SUBJECT


def share_subject(giver: Node, taker: Node, main: Node) -> None:
    """`giver` has a subject, and is not the `main` clause of the chain."""
    chance = AFTER_OBJECT if giver.dependents("obj") else SHARES_SUBJECT
    if taker is main:
        giver.replace_head("conj", keeps=tuple({c.label for c in main.children} - {"conj"}))
    elif giver.head:
        taker.attach(giver, "conj")
    taker.chance *= chance


def place(word: Node) -> int:
    return word.i
