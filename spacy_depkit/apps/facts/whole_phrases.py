"""Arguments with all their modifiers, and clauses as arguments."""

from collections.abc import Callable
from itertools import takewhile

from spacy.tokens import Span, Token

from .clauses import Found, antecedent, is_clause
from .negation import is_correction, negates, negators
from .phrases import BREAKS, date_around, is_place_in, noun_phrase, trimmed
from .words import bound_conjuncts, dependents, has_label, is_a

# What a noun or an adjective has only as a clause's predicate, or as one of several.
OUTSIDE_PHRASE = (
    *("aux", "case", "cc", "cop", "csubj", "discourse", "dislocated", "expl", "list", "mark"),
    *("nsubj", "orphan", "parataxis", "vocative"),
)


def argument_phrase(found: Found, clause: Token, *, has_conjuncts: bool = False) -> Span:
    """A noun's phrase leaves out the clause that it is an argument of."""
    word = found.word
    if has_label(word, "csubj") and word != clause:
        return trimmed(word.left_edge, word.right_edge, word)
    own = next((w for w in (clause, *clause.ancestors) if w.head == word != w), None)
    if own and own < word:
        phrase = whole_phrase(word, has_conjuncts=has_conjuncts)
        return after_clause(phrase, own)
    return whole_phrase(word, own or found.before, has_conjuncts=has_conjuncts)


def after_clause(phrase: Span, clause: Token) -> Span:
    """In Chinese, a relative clause comes before its noun."""
    start = max(phrase.start, clause.right_edge.i + 1)
    return phrase.doc[start : phrase.end] if start < phrase.end else phrase


def clause_phrase(word: Token, start: Token | None = None, end: Token | None = None) -> Span:
    """Without its "that"."""
    start, end = start or first_word(word), max(end or word.right_edge, word)
    while start < word and (start.text in BREAKS or (start.dep_ == "mark" and is_a(start, "that"))):
        start = start.nbor()
    return trimmed(start, end, word)


def modifier_phrase(word: Token, last: Token | None = None) -> Span:
    """An adverb or a clause, and all from there to the end of `last`."""
    return trimmed(first_word(word), last_word(last or word), word)


def whole_phrase(word: Token, before: Token | None = None, *, has_conjuncts: bool = False) -> Span:
    """The word with all its modifiers but those that are set off by a comma, and those from
    `before` on."""
    outside, bound = dependents(word, *OUTSIDE_PHRASE), bound_conjuncts(word)
    others = dependents(word, "conj")
    outside += [o for o in others if is_clause(o) or not (has_conjuncts or o in bound)]
    if dependents(word, "cop"):
        outside += [w for w in dependents(word, "advcl") if w < word or not is_infinitive(w)]
        outside += negators(word)
    adverbs = dependents(word, "advmod")
    is_contrasted = word.dep_ == "conj" or any(map(is_correction, others))
    outside += filter(negates, adverbs) if is_contrasted else []
    outside += filter(is_connective, adverbs)
    first = word
    for part in reversed(list(word.lefts)):
        if part in outside:
            break
        first = part.left_edge

    def is_inside(part: Token) -> bool:
        return (part not in outside or part.dep_ == "case") and not (before and part >= before)

    core, last = noun_phrase(word), right_end(word, is_inside)
    last = max(last, core[-1] if not before or core[-1] < before.left_edge else word)
    return trimmed(min(first, core[0]), last, word)


def is_infinitive(clause: Token) -> bool:
    """As in "too small to see"."""
    return clause.head.pos_ == "ADJ" and is_a(clause.left_edge, "to")


def is_connective(adverb: Token) -> bool:
    """A word of "not only ... but also"."""
    is_limit = adverb.i > 0 and is_a(adverb.nbor(-1), "not") and is_a(adverb, "limiters")
    return is_limit or is_a(adverb, "also", "respectively")


def is_closing(word: Token) -> bool:
    return word.is_right_punct or word.is_quote


def is_set_off(word: Token) -> bool:
    """Whether a comma or the like makes it an aside. The rest of a name or a list is none."""
    start = word.left_edge
    has_break = start.text in BREAKS or (start.i > 0 and start.nbor(-1).text in BREAKS)
    is_name_part = word.pos_ in ("PROPN", "NUM") and has_label(
        word, "flat", "nmod:unmarked", "nummod"
    )
    is_item = word.dep_ == "conj" and not is_clause(word)
    is_region = word.dep_ == "appos" and is_place_in(word, word.head)
    return has_break and not (word.is_punct or is_name_part or is_item or is_region)


def first_word(word: Token) -> Token:
    """Of its subtree, but for a pronoun that has left it, as in "who police say robbed it"."""
    kept = (part for part in word.lefts if not (part < word.head < word and antecedent(part)))
    return next((part.left_edge for part in kept), word)


def last_word(word: Token) -> Token:
    """Of its subtree, up to the first aside."""
    last = right_end(word, lambda part: not has_label(part, "parataxis"))
    stranded = (part.right_edge for part in word.lefts if antecedent(part))
    return max([last, *date_around(last), *stranded])


def right_end(word: Token, is_inside: Callable[[Token], bool]) -> Token:
    """The last word under the dependents that come before any aside or any that is outside."""
    parts = takewhile(lambda part: is_inside(part) and not is_set_off(part), word.rights)
    kept = [part for part in parts if not part.is_punct or is_closing(part)]
    return last_word(kept[-1]) if kept else word
