"""Questions about single words, which do not rely on a lemmatizer."""

from spacy.tokens import Token

from ...lang.en.lexicon import EXCEPTIONS
from ...lang.en.verbs import Verb, known_verbs
from ...schemes import base_label
from ...schemes.ud import RENAMED


def label_of(word: Token) -> str:
    return RENAMED.get(word.dep_, word.dep_)


def has_label(word: Token, *labels: str) -> bool:
    """One of the labels, or a subtype of one."""
    label = label_of(word)
    return label in labels or base_label(label) in labels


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
