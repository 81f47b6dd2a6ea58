"""Universal Dependencies labels and tags for the Penn Treebank's categories and function tags."""

from ..trees.parse import UNSPECIFIED
from ..trees.phrases import Phrase
from .head_rules import PUNCTUATION, matches

NOMINAL = "NP NX NML NAC WHNP"
CLAUSE = "S SBAR SINV SQ SBARQ"
VERB = "VB VBD VBG VBN VBP VBZ"
NOUN = "NN NNS NNP NNPS"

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
    if (
        dependent > head
        and is_alike
        and any(c.category in ("CC", "CONJP") for c in children[head:])
    ):
        return "conj"
    if label == "aux" and "PRD" in top.functions:
        return "cop"
    if label == "case" and top.category in CLAUSE.split():
        return "mark"
    if label == "obj" and later and later[0].category == "NP" and not later[0].functions:
        return "iobj"
    if label == "obl" and any(
        isinstance(c, Phrase) and "LGS" in c.functions for c in child.children
    ):
        return "obl:agent"
    if (
        label == "ccomp"
        and child.category == "S"
        and not any("SBJ" in getattr(c, "functions", ()) for c in child.children)
    ):
        return "xcomp"
    *_, last = child.phrases()
    return (
        "nmod:poss" if last.category == "POS" and last is not child and dependent < head else label
    )


def universal_tag(tag: str, label: str) -> str | None:
    if label in ("aux", "cop"):
        return "AUX"
    if label == "mark":
        return "PART" if tag == "TO" else "SCONJ"
    return UNIVERSAL_TAGS.get(tag)
