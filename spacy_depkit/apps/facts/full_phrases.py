"""Arguments with all their modifiers, and clauses as arguments."""

from collections.abc import Callable
from itertools import takewhile

from spacy.tokens import Span, Token

from ...lang.en.lexicon import words
from .clauses import Found, is_clause
from .fact import Part
from .negation import negators
from .phrases import BREAKS, date_around, noun_phrase, trimmed
from .words import dependents, has_label, is_range

# What a noun or an adjective has only as a clause's predicate, or as one of several.
OUTSIDE_PHRASE = words(
    "aux case cc cop csubj discourse dislocated expl list mark nsubj parataxis vocative"
)


def full_part(found: Found, clause: Token, *, whole: bool = False) -> Part:
    """A noun's phrase leaves out the clause that the fact comes from."""
    word = found.word
    if has_label(word, "csubj") and word != clause:
        return Part(found, trimmed(word.left_edge, word.right_edge, word))
    own = next((w for w in (clause, *clause.ancestors) if w.head == word < w), None)
    return Part(found, full_phrase(word, own, whole=whole))


def clause_part(found: Found, start: Token | None = None, end: Token | None = None) -> Part:
    """Without its "that"."""
    word = found.word
    start, end = start or word.left_edge, max(end or word.right_edge, word)
    while start < word and (start.text in BREAKS or (start.lower_, start.dep_) == ("that", "mark")):
        start = start.nbor()
    return Part(found, trimmed(start, end, word))


def full_phrase(word: Token, before: Token | None = None, *, whole: bool = False) -> Span:
    """The word with all its modifiers but those that are set off by a comma, and those from
    `before` on. Only a `whole` phrase has its conjuncts."""
    outside = dependents(word, *OUTSIDE_PHRASE, *(() if whole or is_range(word) else ("conj",)))
    outside += [other for other in dependents(word, "conj") if is_clause(other)]
    if dependents(word, "cop"):
        outside += dependents(word, "advcl") + negators(word)
    outside += [adverb for adverb in dependents(word, "advmod") if is_connective(adverb)]
    first = word
    for part in reversed(list(word.lefts)):
        if part in outside:
            break
        first = part.left_edge

    def is_inside(part: Token) -> bool:
        return (part not in outside or part.dep_ == "case") and not (before and part >= before)

    core, last = noun_phrase(word), right_end(word, is_inside)
    return trimmed(min(first, core[0]), max(last, core[-1]), word)


def is_connective(adverb: Token) -> bool:
    """A word of "not only ... but also"."""
    return adverb.lower_ == "also" or adverb.doc[adverb.i - 1 : adverb.i + 1].text == "not only"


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
    return has_break and not (word.is_punct or is_name_part or is_item)


def last_word(word: Token) -> Token:
    """Of its subtree, up to the first aside."""
    last = right_end(word, lambda part: not has_label(part, "parataxis"))
    return max([last, *date_around(last)])


def right_end(word: Token, is_inside: Callable[[Token], bool]) -> Token:
    """The last word under the dependents that come before any aside or any that is outside."""
    parts = takewhile(lambda part: is_inside(part) and not is_set_off(part), word.rights)
    kept = [part for part in parts if not part.is_punct or is_closing(part)]
    return last_word(kept[-1]) if kept else word
