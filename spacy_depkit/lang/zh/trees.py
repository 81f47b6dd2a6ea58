"""Rewrites a Chinese tree, as UD's GSD treebank draws it, in the constructions of English UD."""

import re

from ...trees.nodes import Node
from .chains import lead_chain, read_aside, read_chain
from .phrases import OUTSIDE, read_apposition, read_list, read_modifier, read_titles
from .words import SUBJECTS, is_a, is_possessor, is_predicate

SUBORDINATORS = "conditions", "factual_marks", "purpose", "open_marks"
# The label of the object after 把, until what follows the verb has been read.
PATIENT = "patient"
CLAUSES = "advcl", "parataxis", "ccomp", "xcomp", "acl", "conj"
# A longer one is an idiom.
NEGATIVE_VERB = re.compile("[不没未].{1,2}")


def simplify_tree(nodes: list[Node]) -> None:
    read_titles(nodes)
    for rewrite in (
        read_lemma,
        demote_conjunction,
        demote_quantifier,
        demote_operator,
        read_coverb,
        read_company,
        read_voice,
        read_suffix,
        read_marks,
        lead_chain,
        read_aside,
        read_chain,
        read_modifier,
        read_apposition,
        read_list,
    ):
        for node in nodes:
            rewrite(node)


def read_lemma(verb: Node) -> None:
    """The verb less its negation. The treebank also makes 为 of 认为, and 收 of 没收."""
    if verb.pos == "VERB" and not is_a(verb, "copulas"):
        is_negative = NEGATIVE_VERB.fullmatch(verb.form) and not is_a(verb, "seemingly_negative")
        verb.lemma = verb.form[1:] if is_negative else verb.form


def demote_conjunction(word: Node) -> None:
    """因为 and 为了 head their clause after 是, and 以便 may head it anywhere."""
    if (word.label == "xcomp" and word.pos == "ADP") or (word.head and is_a(word, "so_that")):
        for clause in word.dependents("xcomp", "ccomp")[:1]:
            clause.replace_head("mark")
            clause.label = "advcl"


def demote_quantifier(verb: Node) -> None:
    """有些 heads the clause of whose subject it says "some"."""
    for clause in verb.dependents("ccomp")[:1] if is_a(verb, "some") else ():
        for subject in clause.dependents(*SUBJECTS)[:1]:
            clause.replace_head("det")
            verb.attach(subject)


def demote_operator(verb: Node) -> None:
    """没有, 并非, 是否 and 是 head the clause that they only negate, ask about or stress."""
    complements = [c for c in verb.dependents("xcomp", "ccomp") if c.i > verb.i]
    if not is_a(verb, "operators") or verb.label in ("aux", "cop", "advmod", "mark"):
        return
    # After a comma or a quotation mark, the clause has a subject of its own, said or not.
    marks = (mark for part in (verb, *complements) for mark in part.dependents("punct"))
    is_set_off = any(mark.i == verb.i + 1 for mark in marks)
    has_aim = is_a(verb, "copulas") and any(is_a(s, "aims") for s in verb.dependents("nsubj"))
    if complements and (is_set_off or (has_aim and complements[0].pos == "VERB")):
        complements[0].label = "ccomp"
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
    has_aspect = any(is_a(part, "past") and part.i > verb.i for part in verb.dependents("aux"))
    is_coverb = is_a(verb, "coverbs") and not has_aspect
    if head and is_before and objects and is_coverb and is_predicate(head):
        for part in verb.dependents(*SUBJECTS, "advmod", "aux", "nmod:tmod", "mark"):
            if part.i < verb.i and not (part.label in SUBJECTS and head.dependents(*SUBJECTS)):
                part.move_up(head)
        objects[0].replace_head("case")
        objects[0].label = "obl"


def read_company(verb: Node) -> None:
    """In 甲与乙合称…, the verb holds only of both together."""
    subjects = verb.dependents("nsubj", "nsubj:pass") if is_a(verb, "joint") else []
    for noun in verb.dependents("obl", "nmod", "xcomp") if subjects else ():
        markers = [marker for marker in noun.dependents("case") if is_a(marker, "with")]
        if markers and subjects[0].i < noun.i < verb.i:
            markers[0].label = "cc"
            for member in (noun, *noun.dependents("conj")):
                member.attach(subjects[0], "conj")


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
    for suffix in [word for word in verb.dependents("mark", "xcomp") if word.i == verb.i + 1]:
        # In 开始成为, 成 is a verb with a suffix of its own.
        if suffix.label == "xcomp" and (suffix.dependents("mark") or not is_a(suffix, "becoming")):
            continue
        for noun in suffix.dependents("obj"):
            noun.move_up(verb)
        nouns = [noun for noun in verb.dependents("obj", "iobj") if noun.i > suffix.i]
        is_place = not is_a(suffix, "results") or is_a(verb, "motion") or verb.dependents(PATIENT)
        if nouns and is_a(suffix, "suffixed_prepositions") and is_place:
            suffix.attach(nouns[0], "case")
            nouns[0].label = "obl"
            # In 总部位于加州的公司, the noun is nothing that the clause lacks.
            if verb.label == "acl:relcl" and verb.dependents("nsubj") and is_a(suffix, "locating"):
                verb.label = "acl"
        elif suffix.pos != "ADP":
            suffix.label = "compound:prt"
            for noun in nouns if is_a(suffix, "becoming") else ():
                noun.label = "xcomp"
    patients = verb.dependents(PATIENT)
    for noun in verb.dependents("obj", "iobj") if patients else ():
        noun.label = "xcomp"
    for noun in patients:
        noun.label = "obj"


def is_no_report(clause: Node, head: Node) -> bool:
    is_list = is_a(clause, "including", "exemplifying") and not is_a(head, "speech")
    return is_list or is_a(head, "existential", "exemplifying")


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
    elif word.label == "discourse" and is_a(word, "past") and word.i == head.i + 1:
        word.label = "aux"
    elif word.label in ("mark:rel", "mark:adv"):
        word.label = "fixed"
    elif (
        word.label in ("obl", "advcl", "nmod")
        and is_predicate(head)
        and is_a(word, "connectives")
        and not word.dependents(*SUBJECTS, "ccomp", "obj")
        and not is_possessor(word)
    ):
        word.label = OUTSIDE
    elif word.label == "ccomp" and word.i > head.i and is_a(head, "fulfilment"):
        word.label = "xcomp"
    elif word.label == "ccomp" and word.i > head.i and is_no_report(word, head):
        word.label = "parataxis"
    elif word.label == "nmod:tmod":
        word.label = "obl:tmod" if is_predicate(head) else "compound"
