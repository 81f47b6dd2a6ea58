"""Rewrites a Chinese tree, as UD's GSD treebank draws it, in the constructions of English UD."""

from ...trees.nodes import Node
from ..word_classes import word_classes

SUBJECTS = "nsubj", "nsubj:pass", "csubj"
SUBORDINATORS = "conditions", "factual_marks", "purpose", "open_marks"
# The label of the object after 把, until what follows the verb has been read.
PATIENT = "patient"
CLAUSES = "advcl", "parataxis", "ccomp", "xcomp", "acl", "conj"
# How often a clause without a subject has that of the one before it, or is about its object.
SHARES_SUBJECT, AFTER_OBJECT = 0.97, 0.85
# How often the noun after 的 is the subject, or the object, that its clause lacks.
FILLS_GAP = 0.9


def is_a(word: Node, *classes: str) -> bool:
    return any(word.form in word_classes("zh")[name] for name in classes)


def is_predicate(word: Node) -> bool:
    return word.pos == "VERB" or bool(word.dependents("cop", *SUBJECTS))


def simplify_tree(nodes: list[Node]) -> None:
    for rewrite in (demote_operator, read_coverb, read_voice, read_suffix, read_marks, read_chain):
        for node in nodes:
            rewrite(node)
    for node in nodes:
        read_modifier(node)


def demote_operator(verb: Node) -> None:
    """没有, 并非, 是否 and 是 head the clause that they only negate, ask about or stress."""
    complements = [c for c in verb.dependents("xcomp", "ccomp") if c.i > verb.i]
    if not is_a(verb, "operators") or verb.label in ("aux", "cop", "advmod", "mark"):
        return
    objects = verb.dependents("obj") if is_a(verb, "copulas") else []
    for main in (complements or objects)[:1]:
        if not main.dependents(*SUBJECTS):
            is_equation = is_a(verb, "copulas") and not is_predicate(main)
            main.replace_head("cop" if is_equation else "aux")
        elif not is_a(verb, "plain_copulas"):
            main.replace_head("aux")


def read_coverb(verb: Node) -> None:
    """在, 向 and 用 before the main verb are prepositions, though the treebank calls them verbs."""
    head, objects = verb.head, verb.dependents("obj")
    is_before = head and verb.i < head.i and verb.label in ("advcl", "xcomp", "acl")
    if head and is_before and objects and is_a(verb, "coverbs") and is_predicate(head):
        for part in verb.dependents(*SUBJECTS, "advmod", "aux", "nmod:tmod", "mark"):
            if part.i < verb.i and not (part.label in SUBJECTS and head.dependents(*SUBJECTS)):
                part.move_up(head)
        objects[0].replace_head("case")
        objects[0].label = "obl"


def read_voice(verb: Node) -> None:
    """The 被 passive, 由 before an agent, and 把 before an object."""
    if is_a(verb, "agent") and verb.pos == "VERB":
        for main in [c for c in verb.dependents("ccomp") if c.dependents("nsubj")][:1]:
            main.replace_head("aux:pass")
            read_voice(main)
    for marker in verb.dependents("aux:pass")[:1]:
        for noun in verb.dependents("nsubj", "nsubj:pass", "obl:agent"):
            noun.label = "nsubj:pass" if noun.i < marker.i else "obl:agent"
        for agent in verb.dependents("obl:agent")[:1]:
            marker.attach(agent, "case")
    for noun in verb.dependents("obl", "obl:patient"):
        markers = [marker for marker in noun.dependents("case") if is_a(marker, "object_markers")]
        if markers:
            markers[0].attach(verb, "dep")
            noun.label = PATIENT


def read_suffix(verb: Node) -> None:
    """于, 在 and 到 after a verb are its object's preposition. After 为, that is a complement."""
    for suffix in [mark for mark in verb.dependents("mark") if mark.i == verb.i + 1]:
        nouns = [noun for noun in verb.dependents("obj", "iobj") if noun.i > suffix.i]
        is_place = suffix.form != "到" or is_a(verb, "motion") or bool(verb.dependents(PATIENT))
        if nouns and is_a(suffix, "suffixed_prepositions") and is_place:
            suffix.attach(nouns[0], "case")
            nouns[0].label = "obl"
        elif suffix.pos != "ADP":
            suffix.label = "compound:prt"
            for noun in nouns if is_a(suffix, "becoming") else ():
                noun.label = "xcomp"
    patients = verb.dependents(PATIENT)
    for noun in verb.dependents("obj", "iobj") if patients else ():
        noun.label = "xcomp"
    for noun in patients:
        noun.label = "obj"


def read_marks(word: Node) -> None:
    """Many adverbs are labelled `mark`, and many conjunctions `case`."""
    if not (head := word.head):
        return
    if word.label in ("case", "mark", "advmod", "discourse") and is_a(word, *SUBORDINATORS):
        is_clause = is_predicate(head) or head.pos == "ADJ"
        word.label = "mark" if is_clause else "case" if word.label == "mark" else word.label
        # The main clause has only the second half of a pair like 因为...所以.
        if is_clause and head.label in CLAUSES:
            head.label = "advcl"
    elif word.label == "mark":
        word.label = "advmod" if word.i < head.i else "compound:prt"
    elif word.label in ("mark:rel", "mark:adv"):
        word.label = "fixed"
    elif (
        word.label in ("obl", "advcl")
        and is_a(word, "connectives")
        and not word.dependents(*SUBJECTS, "ccomp")
    ):
        word.label = "discourse"
    elif word.label == "ccomp" and word.i > head.i and is_a(head, "fulfilment"):
        word.label = "xcomp"
    elif word.label == "nmod:tmod":
        word.label = "obl:tmod" if is_predicate(head) else "compound"


def read_chain(verb: Node) -> None:
    """Clauses that follow one another without a conjunction share a subject, as conjuncts do."""
    links = [
        own
        for own in verb.dependents("advcl", "parataxis", "acl", "ccomp")
        if is_predicate(verb) and is_predicate(own) and not own.dependents("mark")
        if own.label != "ccomp" or own.i < verb.i
        if own.label != "acl" or not own.dependents("fixed")
    ]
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


def read_modifier(word: Node) -> None:
    """All that comes before a noun belongs to its phrase, and so does a 中 or 等 after it."""
    if not (head := word.head):
        return
    if word.label == "acl:relcl":
        word.chance *= FILLS_GAP
    elif (
        word.label in ("nmod", "clf", "acl", "appos") and word.i < head.i and not is_predicate(word)
    ):
        is_topic = head.pos == "VERB" and head.label not in ("nsubj", "obj", "obl", "nmod")
        word.label = "obl" if is_topic else "compound"
    elif word.label in ("case", "acl", "clf") and word.i > head.i and not is_predicate(word):
        word.label = "fixed"
    elif word.label == "case" and word.pos == "PART":
        word.label = "compound"
