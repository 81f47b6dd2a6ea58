"""ClearNLP's labels, which spaCy's English pipelines have, and the way from them to UD's."""

from ..trees.nodes import Node
from .scheme import Scheme, labels
from .ud import take_conjunction

RENAMED = {
    **{"acomp": "xcomp", "attr": "xcomp", "oprd": "xcomp", "dobj": "obj", "dative": "iobj"},
    **{"auxpass": "aux:pass", "nsubjpass": "nsubj:pass", "csubjpass": "csubj:pass"},
    **{"neg": "advmod", "quantmod": "advmod", "poss": "nmod:poss", "prt": "compound:prt"},
    **{"preconj": "cc:preconj", "predet": "det:predet", "relcl": "acl:relcl", "nmod": "compound"},
    **{"intj": "discourse", "meta": "dep", "pobj": "obl", "pcomp": "advcl"},
}
BE = labels("be am is are was were been being 's 're 'm ’s ’re ’m")
NOMINALS = {"NOUN", "NUM", "PRON", "PROPN", "SYM"}
SUBJECTS = "nsubj", "nsubjpass", "csubj"
# Labels for what a preposition has governed, until the kind of its head is known.
PHRASE, CLAUSE = "phrase", "clause"


def to_universal(nodes: list[Node]) -> None:
    prepositions = [n for n in nodes if n.label in ("prep", "agent") or n.dependents("pobj")]
    for node in nodes:
        if node.label == "ccomp":
            read_complement(node)
    for node in reversed(prepositions):
        demote_preposition(node)
    for node in nodes:
        if node.form in BE and node.label not in ("aux", "auxpass", "cop"):
            demote_copula(node)
    for node in nodes:
        if node.label == "conj":
            join_first_conjunct(node)
    for node in nodes:
        node.label = universal_label(node)


def read_complement(clause: Node) -> None:
    """`ccomp` also stands for "want him to go", "made him king" and a clause that runs on."""
    if not (head := clause.head):
        return
    subjects, auxiliaries = clause.dependents(*SUBJECTS[:2]), clause.dependents("aux", "auxpass")
    is_finite = [*auxiliaries, clause][0].tag in ("MD", "VBD", "VBP", "VBZ", "")
    if clause.i < head.i:
        is_complete = head.form in BE or head.dependents("dobj", "acomp", "xcomp", "auxpass")
        if is_complete or any(mark.form == ";" for mark in head.children):
            clause.label = "parataxis"
    elif subjects and not (is_finite or clause.dependents("mark") or head.form in BE):
        subjects[0].move_up(head, "dobj")
        clause.label = "xcomp"


def demote_preposition(word: Node) -> None:
    """A preposition's object heads the phrase. An inner preposition has been demoted already."""
    objects = [child for child in word.dependents("pobj", "pcomp", PHRASE) if child.i > word.i]
    if not (word.head and (objects := objects or word.dependents("pobj"))):
        if word.head and word.label in ("prep", "agent"):
            # In "the key Ann asked for", its object is the noun above.
            word.label = "obl" if word.head.label.endswith("relcl") else "compound:prt"
        return
    noun, label = objects[0], word.label
    is_clause = noun.label == "pcomp" and (
        noun.pos in ("VERB", "AUX") or bool(noun.dependents(*SUBJECTS))
    )
    for fixed in word.dependents("pcomp"):
        fixed.label = "fixed" if fixed is not noun else fixed.label
    noun.replace_head("mark" if is_clause else "case", keeps=("fixed",))
    if label in ("prep", "dative", "pcomp"):
        noun.label = CLAUSE if is_clause else PHRASE
    elif label == "agent":
        noun.label = "obl:agent"


def demote_copula(verb: Node) -> None:
    if verb.dependents("expl"):
        for noun in verb.dependents("attr"):
            noun.label = "nsubj"
        return
    following = [child for child in verb.children if child.i > verb.i]
    clauses = [child for child in following if child.label in ("ccomp", "xcomp")]
    if predicates := verb.dependents("attr", "acomp"):
        # In "It is clear that he left", the clause is the subject.
        if any(subject.form == "it" for subject in verb.dependents("nsubj")) and clauses:
            verb.dependents("nsubj")[0].label, clauses[0].label = "expl", "csubj"
        predicates[-1].replace_head("cop")
    elif clauses:
        for subject in verb.dependents(*SUBJECTS):
            subject.label += ":outer"
        clauses[0].replace_head("cop")
    elif places := [child for child in following if child.label == PHRASE]:
        places[0].replace_head("cop")


def join_first_conjunct(word: Node) -> None:
    take_conjunction(word)
    head = word.head
    if head and head.label == "conj" and head.head and not head.dependents(*SUBJECTS):
        word.move_up(head.head)


def universal_label(word: Node) -> str:
    head = word.head
    is_of_noun = bool(
        head and head.pos in NOMINALS and (word.i > head.i or not head.dependents("cop"))
    )
    if word.label == PHRASE:
        return "nmod" if is_of_noun else "obl"
    if word.label == CLAUSE:
        return "acl" if is_of_noun else "advcl"
    if word.label == "npadvmod":
        return "nmod:unmarked" if is_of_noun else "obl:unmarked"
    if word.label == "aux" and word.form in ("to", "na"):
        return "mark"
    if word.label == "dobj" and head and head.dependents("ccomp"):
        return "iobj"
    if word.label == "quantmod" and word.pos != "ADV":
        return "compound"
    return RENAMED.get(word.label, word.label)


CLEARNLP = Scheme(
    "clearnlp",
    "the ClearNLP scheme of en_core_web",
    labels(
        "acl acomp advcl advmod agent amod appos attr aux auxpass case cc ccomp compound conj "
        "csubj csubjpass dative dep det dobj expl intj mark meta neg nmod npadvmod nsubj "
        "nsubjpass nummod oprd parataxis pcomp pobj poss preconj predet prep prt punct quantmod "
        "relcl xcomp"
    ),
    to_universal=to_universal,
)
