"""Whether a clause denies what it says of its arguments."""

from spacy.tokens import Token

from ...lang.en import lexicon
from .words import dependents, disjunctions, forms_of, is_cleft


def negates(word: Token) -> bool:
    """The "not" of "not only" affirms."""
    following = word.doc[word.i + 1 : word.i + 2].text.lower()
    is_negator = word.lower_ in lexicon.NEGATORS or word.norm_ in lexicon.NEGATORS
    return is_negator and not (word.lower_ == "not" and following in lexicon.LIMITERS)


def negators(clause: Token) -> list[Token]:
    """The words that negate a predicate, with the link to a verb whose negation it shares."""
    adverbs = dependents(clause, "advmod")
    found = [adverb for adverb in adverbs if negates(adverb) or is_near_miss(adverb)]
    found += [c for a in adverbs for c in a.lefts if (c.lower_, a.lower_) == ("no", "longer")]
    found += [
        d for o in filter(is_denying, dependents(clause, "obl")) for d in dependents(o, "det")
    ]
    if is_cleft(clause):
        found += negators(clause.head)
    joiners = [cc for cc in dependents(clause, "cc") if cc.lower_ in ("or", "nor", "neither")]
    if found or not joiners:
        return found
    if joiners[0].lower_ != "or":
        return joiners
    is_conjunct = clause.dep_ == "conj" and clause.head != clause
    shares = is_conjunct and not dependents(clause, "nsubj", "aux", "cop")
    return [*shared, clause] if shares and (shared := negators(clause.head)) else []


def is_denying(oblique: Token) -> bool:
    """Whether it is a phrase like "at no time", which negates its clause."""
    return text_up_to(oblique) in lexicon.DENYING_PHRASES


def text_up_to(word: Token) -> str:
    """Its phrase without what follows it, in lower case."""
    return word.doc[word.left_edge.i : word.i + 1].text.lower()


def is_near_miss(adverb: Token) -> bool:
    """ "Almost always" and "almost ten" are none."""
    comes_first = adverb.i < adverb.head.i and adverb.nbor().pos_ not in ("ADV", "NUM")
    return adverb.lower_ in lexicon.NEAR_MISSES and comes_first


def is_denied(word: Token) -> bool:
    """Whether an argument negates its clause, as in "no dogs" and "neither tea nor milk"."""
    if text_up_to(word) in lexicon.AFFIRMING_PHRASES:
        return False
    marks = [word, *dependents(word, "det", "cc", "advmod")]
    if word.dep_ != "conj":
        return any(map(negates, marks))
    # "No cats or dogs" denies both.
    if disjunctions(word) and not dependents(word, "det"):
        marks += dependents(word.head, "det")
    return any(map(negates, marks)) or forms_of(word, "cc") in ({"instead"}, {"rather"})


def is_correction(word: Token) -> bool:
    """Whether it is the nurse of "not a doctor but a nurse", whom the negation spares."""
    siblings = dependents(word.head, "conj") if word.dep_ == "conj" else []
    return any(other.i <= word.i and "but" in forms_of(other, "cc") for other in siblings)
