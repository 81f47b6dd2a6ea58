"""Questions about single words, which do not rely on a lemmatizer."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from spacy.tokens import Token

from .lexicon import EXCEPTIONS

# Version 1's names.
ALIASES = {"dobj": "obj", "nsubjpass": "nsubj:pass", "auxpass": "aux:pass", "neg": "advmod"}
VERBS = Path(__file__).with_name("verbs.txt")


class Verb(NamedTuple):
    lemma: str
    # The share of its uses in which it has an object. Little evidence makes for a low one.
    transitivity: float


def label_of(word: Token) -> str:
    return ALIASES.get(word.dep_, word.dep_)


def has_label(word: Token, *labels: str) -> bool:
    """One of the labels, or a subtype of one."""
    label = label_of(word)
    return label in labels or label.partition(":")[0] in labels


def dependents(word: Token, *labels: str) -> list[Token]:
    return [child for child in word.children if has_label(child, *labels)]


def forms_of(word: Token, *labels: str) -> set[str]:
    """Of the dependents with these labels, in lower case and without contraction."""
    return {form for child in dependents(word, *labels) for form in (child.lower_, child.norm_)}


def disjunctions(word: Token) -> list[Token]:
    """Each "or" that makes the word one of several alternatives."""
    first = word.head if word.dep_ == "conj" else word
    joiners = (cc for other in dependents(first, "conj") for cc in dependents(other, "cc"))
    return [cc for cc in joiners if cc.lower_ == "or"]


def exceptions(word: Token) -> list[Token]:
    """The Tom of "everyone except Tom"."""
    phrases = dependents(word, "nmod", "obl")
    return [noun for noun in phrases if forms_of(noun, "case") & EXCEPTIONS]


def is_range(word: Token) -> bool:
    """Whether it is the first end of "between Leeds and York", of which neither stands alone."""
    return "between" in forms_of(word, "case")


def is_cleft(clause: Token) -> bool:
    """Whether it is the second half of "it was Ann who signed"."""
    return clause.dep_ == "advcl:relcl" and bool(dependents(clause.head, "expl"))


def is_among(word: Token, lemmas: set[str]) -> bool:
    form = word.lower_
    return not lemmas.isdisjoint((form, form.removesuffix("s"), verb_of(word).lemma))


def verb_of(word: Token) -> Verb:
    lemma = word.lemma_.lower()
    return known_verbs().get(lemma) or known_verbs().get(word.lower_) or Verb(lemma, 0.0)


@cache
def known_verbs() -> dict[str, Verb]:
    """By form."""
    verbs: dict[str, Verb] = {}
    for line in VERBS.read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            transitivity, *forms = line.split()
            verbs |= dict.fromkeys(forms, Verb(forms[0], float(transitivity)))
    return verbs
