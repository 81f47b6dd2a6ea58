"""Questions about single words. Classes are named as in a language's `words.yml`."""

from spacy.tokens import Token

from ...lang import language_data
from ...lang.word_classes import Verb, known_verbs, word_classes
from ...schemes import base_label
from ..unwrapped import ENTITIES, LANG


def has_label(word: Token, *labels: str) -> bool:
    """One of the labels, or a subtype of one."""
    return word.dep_ in labels or base_label(word.dep_) in labels


def dependents(word: Token, *labels: str) -> list[Token]:
    return [child for child in word.children if has_label(child, *labels)]


def members(word: Token, name: str) -> frozenset[str]:
    """Of a class in the word's language."""
    return word_classes(word.doc.user_data[LANG]).get(name, frozenset())


def is_a(word: Token, *classes: str) -> bool:
    """By its form, in lower case or without contraction."""
    return any(not members(word, name).isdisjoint((word.lower_, word.norm_)) for name in classes)


def is_among(word: Token, *classes: str) -> bool:
    """By its form or its lemma. It does not rely on a lemmatizer."""
    forms = word.lower_, word.norm_, word.lower_.removesuffix("s"), verb_of(word).lemma
    return any(not members(word, name).isdisjoint(forms) for name in classes)


def having(word: Token, label: str, *classes: str) -> list[Token]:
    """Its dependents that have the label and are in one of the classes."""
    return [child for child in dependents(word, label) if is_a(child, *classes)]


def ends_phrase(word: Token, name: str) -> bool:
    """Whether its phrase up to it is one of a class, as "at no time" is."""
    return word.doc[word.left_edge.i : word.i + 1].text.lower().lstrip(", ") in members(word, name)


def verb_of(word: Token) -> Verb:
    lemma, verbs = word.lemma_.lower(), known_verbs(lang := word.doc.user_data[LANG])
    if not lemma and (find_lemma := language_data(lang).find_lemma):
        lemma = find_lemma(word.lower_, word.pos_, word.tag_, "") or ""
    return verbs.get(lemma) or verbs.get(word.lower_) or Verb(lemma, 0.0)


def is_one_entity(first: Token, second: Token) -> bool:
    entities = first.doc.user_data[ENTITIES]
    return 0 < entities[first.i] == entities[second.i]


def is_plural(noun: Token) -> bool:
    return "Number=Plur" in noun.morph or noun.tag_ in ("NNS", "NNPS")


def disjunctions(word: Token) -> list[Token]:
    """Each "or" that makes the word one of several alternatives."""
    first = word.head if word.dep_ == "conj" else word
    return [cc for other in dependents(first, "conj") for cc in having(other, "cc", "or")]


def exceptions(word: Token) -> list[Token]:
    """The Tom of "everyone except Tom"."""
    return [noun for noun in dependents(word, "nmod", "obl") if having(noun, "case", "exceptions")]


def bound_conjuncts(word: Token) -> list[Token]:
    """Those without which it does not stand: "between Leeds and York", "Procter & Gamble"."""
    others = dependents(word, "conj")
    if having(word, "case", "between"):
        return others
    if word.dep_ == "conj":
        others += [other for other in dependents(word.head, "conj") if other > word]
    bound = [word]
    for other in sorted(others):
        has_sign = having(other, "cc", "ampersand") and other.pos_ in ("PROPN", "NOUN")
        if not (has_sign or is_one_entity(bound[-1], other)) or other < word:
            break
        bound.append(other)
    return bound[1:]


def is_cleft(clause: Token) -> bool:
    """Whether it is the second half of "it was Ann who signed"."""
    return clause.dep_ == "advcl:relcl" and bool(dependents(clause.head, "expl"))


def outer_copula(word: Token) -> Token | None:
    """The "is" of "The problem is that prices rose", which the tree gives to "rose"."""
    subjects, copulas = outer_subjects(word), dependents(word, "cop")
    return copulas[0] if subjects and copulas and subjects[0] < copulas[0] else None


def outer_subjects(word: Token) -> list[Token]:
    return dependents(word, "nsubj:outer", "csubj:outer")
