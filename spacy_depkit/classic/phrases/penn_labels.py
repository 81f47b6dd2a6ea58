"""Universal Dependencies labels and tags for the Penn Treebank's categories and function tags."""

from conllu import Token as Row

from ...trees.parse import UNSPECIFIED
from .head_rules import PUNCTUATION, matches
from .phrase import Phrase

NOMINAL = "NP NX NML NAC WHNP"
CLAUSE = "S SBAR SINV SQ SBARQ"
VERB = "VB VBD VBG VBN VBP VBZ"
NOUN = "NN NNS NNP NNPS"
PASSIVE_AUXILIARIES = {
    *("am", "are", "be", "been", "being", "is", "was", "were", "'m", "'re"),
    *("get", "gets", "getting", "got", "gotten"),
}

# The label, the parents and the dependents. The first row that matches counts.
LABELS = [
    ("punct", "*", " ".join(PUNCTUATION)),
    ("cc", "*", "CC CONJP"),
    ("expl", "*", "EX"),
    ("csubj", "*", "S-SBJ SBAR-SBJ VP-SBJ"),
    ("nsubj", "*", "-SBJ"),
    ("vocative", "*", "-VOC"),
    ("obl:agent", "*", "-LGS"),
    ("xcomp", "VP", "-PRD"),
    ("advcl", "*", "S-ADV S-PRP S-TMP S-MNR SBAR-ADV SBAR-PRP SBAR-TMP SBAR-LOC SBAR-MNR"),
    ("parataxis", "*", "PRN"),
    ("discourse", "*", "INTJ UH LST LS"),
    ("case", "*", "POS"),
    ("case", "PP WHPP", f"IN TO {VERB} JJ RP"),
    ("mark", f"VP {CLAUSE}", "IN TO DT"),
    ("compound:prt", "*", "PRT RP"),
    ("advmod", "*", "ADVP WHADVP RB RBR RBS WRB"),
    ("det", "*", "DT WDT PDT"),
    ("nmod:poss", "*", "PRP$ WP$"),
    ("compound", "QP", "CD"),
    ("advmod", "QP", "*"),
    ("nummod", "*", "CD QP"),
    ("amod", NOMINAL, f"JJ JJR JJS ADJP WHADJP {VERB}"),
    ("compound", "*", f"{NOUN} NML NAC"),
    ("acl", NOMINAL, f"VP RRC {CLAUSE}"),
    ("nmod", NOMINAL, "PP WHPP NP-TMP NP-LOC NP-ADV"),
    ("appos", NOMINAL, "NP"),
    ("obl", "*", "PP WHPP NP-TMP NP-LOC NP-ADV NP-EXT NP-MNR NP-DIR"),
    ("aux", "*", f"MD {VERB}"),
    ("obj", "VP", "NP -OBJ"),
    ("ccomp", "VP ADJP", CLAUSE),
    ("ccomp", CLAUSE, "-TPC"),
    ("advcl", CLAUSE, "SBAR"),
    ("parataxis", CLAUSE, CLAUSE),
    ("obl", "ADJP ADVP", "NP"),
]
UNIVERSAL_TAGS = {
    tag: universal
    for universal, tags in {
        "ADJ": "JJ JJR JJS AFX",
        "ADP": "IN RP TO",
        "ADV": "RB RBR RBS WRB",
        "AUX": "MD",
        "CCONJ": "CC",
        "DET": "DT PDT",
        "INTJ": "UH",
        "NOUN": "NN NNS",
        "NUM": "CD",
        "PART": "POS",
        "PRON": "PRP PRP$ WP WP$ WDT EX",
        "PROPN": "NNP NNPS",
        "PUNCT": " ".join(PUNCTUATION),
        "SYM": "$ # SYM",
        "VERB": VERB,
    }.items()
    for tag in tags.split()
}


def arc_label(parent: Phrase, children: list[Phrase], head: int, dependent: int) -> str:
    """The label of the arc between two of a phrase's children."""
    child, top, later = children[dependent], children[head], children[dependent + 1 :]
    label = next(
        (
            label
            for label, parents, dependents in LABELS
            if any(matches(parent, pattern) for pattern in parents.split())
            and any(matches(child, pattern) for pattern in dependents.split())
        ),
        child.functions[0].lower() if child.functions else UNSPECIFIED,
    )
    if label in ("punct", "cc"):
        return label
    is_alike = child.category[:2] == top.category[:2] or parent.category == "UCP"
    is_joined = any(c.category in ("CC", "CONJP") for c in children[head:])
    if dependent > head and is_alike and is_joined:
        return "conj"
    if label == "aux" and "PRD" in top.functions:
        return "cop"
    if label == "acl" and child.category == "SBAR" and not has_child(child, "IN"):
        return "acl:relcl"
    if label == UNSPECIFIED and child.category == "WHNP":
        return "obj" if has_child(top, "-SBJ") else "nsubj"
    if label == "case" and top.category in CLAUSE.split():
        return "mark"
    if label == "obj" and later and later[0].category == "NP" and not later[0].functions:
        return "iobj"
    if label == "obl" and has_child(child, "-LGS"):
        return "obl:agent"
    if label == "ccomp" and child.category == "S" and not has_child(child, "-SBJ"):
        return "xcomp"
    *_, last = child.phrases()
    is_possessor = last.category == "POS" and last is not child and dependent < head
    return "nmod:poss" if is_possessor else label


def has_child(phrase: Phrase, pattern: str) -> bool:
    return any(isinstance(child, Phrase) and matches(child, pattern) for child in phrase.children)


def mark_passives(rows: list[Row]) -> None:
    """Add the subtype to the auxiliary and the subject of each passive participle."""
    participles = {row["id"] for row in rows if row["xpos"] == "VBN"}
    passives = set()
    for row in rows:
        is_auxiliary = row["deprel"] == "aux" and row["form"].lower() in PASSIVE_AUXILIARIES
        if is_auxiliary and row["head"] in participles:
            row["deprel"] = "aux:pass"
            passives.add(row["head"])
    for row in rows:
        if row["deprel"] in ("nsubj", "csubj") and row["head"] in passives:
            row["deprel"] += ":pass"


def universal_tag(tag: str, label: str) -> str | None:
    if label in ("aux", "aux:pass", "cop"):
        return "AUX"
    if label == "mark":
        return "PART" if tag == "TO" else "SCONJ"
    return UNIVERSAL_TAGS.get(tag)
