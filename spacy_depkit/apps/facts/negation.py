"""Whether a clause denies what it says of its arguments."""

from spacy.tokens import Token

from .words import (
    dependents,
    disjunctions,
    ends_phrase,
    has_label,
    having,
    is_a,
    is_cleft,
    members,
    outer_copula,
)


def negates(word: Token) -> bool:
    """The "not" of "not only" affirms."""
    is_limited = word.i + 1 < len(word.doc) and is_a(word, "not") and is_a(word.nbor(), "limiters")
    return is_a(word, "negators") and not is_limited


def negators(clause: Token) -> list[Token]:
    """The words that negate a predicate, with the link to a verb whose negation it shares."""
    return [] if cancel_out(found := negative_words(clause)) else found


def is_doubly_negated(clause: Token) -> bool:
    return cancel_out(negative_words(clause))


def cancel_out(negations: list[Token]) -> bool:
    """As in "can't not", 不得不 and 没有人不, but not "don't never" or "did not and will not"."""
    if len(set(negations)) != 2:
        return False
    first, second = sorted(set(negations))
    is_next = all(is_a(word, "anybody") for word in first.doc[first.i + 1 : second.i])
    return is_next and second.norm_.startswith(tuple(members(second, "cancelling")))


def negative_words(clause: Token) -> list[Token]:
    adverbs = adverbs_of(clause)
    found = [adverb for adverb in adverbs if negates(adverb) or is_near_miss(adverb)]
    found += [no for a in adverbs if is_a(a, "continuing") for no in a.lefts if is_a(no, "no")]
    # In Chinese, a verb and its negation can be one word.
    found += having(clause, "aux", "negators") + having(clause, "cop", "negators")
    found += [clause] if clause.pos_ == "VERB" and holds_negator(clause) else []
    denying = [noun for noun in dependents(clause, "obl") if ends_phrase(noun, "denying_phrases")]
    found += [no for noun in denying for no in dependents(noun, "det")]
    if is_cleft(clause):
        found += negators(clause.head)
    # In "did not stop and help", the second verb has the first one's auxiliary.
    ands = [cc for cc in having(clause, "cc", "and") if cc.i and cc.nbor(-1).text != ","]
    joiners = having(clause, "cc", "or", "nor") + (ands if clause.tag_ == "VB" else [])
    if found or not joiners:
        return found
    if is_a(joiners[0], "nor"):
        return joiners
    is_conjunct = clause.dep_ == "conj" and clause.head != clause
    shares = is_conjunct and not dependents(clause, "nsubj", "aux", "cop")
    return [*shared, clause] if shares and (shared := negators(clause.head)) else []


def holds_negator(verb: Token) -> bool:
    """As 并非 does, and 没去, whose lemma is 去."""
    prefix = verb.norm_.removesuffix(verb.lemma_)
    return is_a(verb, "negators") or prefix in members(verb, "negators")


def adverbs_of(clause: Token) -> list[Token]:
    """In "The problem is not that prices rose", "not" hangs from "rose" but belongs to "is"."""
    copula = outer_copula(clause.head if has_label(clause, "cop") else clause)
    if copula is None:
        return dependents(clause, "advmod")
    adverbs = dependents(copula.head, "advmod")
    return [adverb for adverb in adverbs if (adverb.i == copula.i + 1) == (clause == copula)]


def is_near_miss(adverb: Token) -> bool:
    """ "Almost always" and "almost ten" are none."""
    comes_first = adverb.i < adverb.head.i and adverb.nbor().pos_ not in ("ADV", "NUM")
    return is_a(adverb, "near_misses") and comes_first


def is_denied(word: Token) -> bool:
    """Whether an argument negates its clause, as in "no dogs" and "neither tea nor milk"."""
    if is_affirming(word) or is_doubly_negated(word):
        return False
    marks = [word, *dependents(word, "det", "cc", "advmod")]
    if word.dep_ != "conj":
        return any(map(negates, marks))
    # "No cats or dogs" denies both.
    if disjunctions(word) and not dependents(word, "det"):
        marks += dependents(word.head, "det")
    return any(map(negates, marks)) or bool(having(word, "cc", "instead"))


def is_affirming(word: Token) -> bool:
    """As in "in no time", wherever the tree has put the preposition."""
    starts = range(max(word.i - 3, 0), word.i)
    texts = (word.doc[start : word.i + 1].text.lower() for start in starts)
    return not members(word, "affirming_phrases").isdisjoint(texts)


def is_correction(word: Token) -> bool:
    """Whether it is the nurse of "not a doctor but a nurse", whom the negation spares."""
    siblings = dependents(word.head, "conj") if word.dep_ == "conj" else []
    return any(other.i <= word.i and having(other, "cc", "but") for other in siblings)
