"""The stretches of text that stand for a fact's parts."""

import re
from collections.abc import Sequence

from spacy.tokens import Span, Token

from ...lang.en import lexicon
from .negation import is_near_miss, negators
from .words import dependents, forms_of, is_among, is_range

INSIDE_PHRASE = lexicon.words("amod compound det fixed flat goeswith nmod:desc nmod:poss nummod")
BREAKS = {",", ";", ":", "(", "[", "--", "–", "—"}
DAY, YEAR = re.compile(r"[0-3]?\d(st|nd|rd|th)?"), re.compile(r"[12]\d{3}")


def spanning(words: Sequence[Token]) -> Span:
    first, last = min(words), max(words)
    return first.doc[first.i : last.i + 1]


def trimmed(first: Token, last: Token, head: Token) -> Span:
    """Without separators or half a pair of quotes at its ends."""

    def is_loose(word: Token) -> bool:
        if word.is_quote and word.dep_ == "punct":
            quotes = [w for w in spanning([first, last]) if w.is_quote and w.dep_ == "punct"]
            return word != head and len(quotes) % 2 == 1
        return word != head and (word.text in BREAKS or word.text in ".!?")

    while first < last and is_loose(first):
        first = first.nbor()
    while first < last and is_loose(last):
        last = last.nbor(-1)
    return spanning([first, last])


def noun_phrase(word: Token) -> Span:
    """The word with its determiners, modifiers and name parts. It has a prepositional phrase only
    where that completes a date, an amount or a name."""
    inside = [
        part for part in dependents(word, *INSIDE_PHRASE) if part < word or part.dep_ != "amod"
    ]
    edges = [word, *(part.left_edge if part < word else part.right_edge for part in inside)]
    if word.pos_ in ("NUM", "SYM") or is_among(word, lexicon.QUANTITIES):
        edges += [a.left_edge for a in dependents(word, "advmod") if a.i + 1 == min(edges).i]
    edges += [noun_phrase(part)[-1] for part in completions(word)]
    edges += [edge for own in (word, min(edges), max(edges)) for edge in date_around(own)]
    return trimmed(min(edges), max(edges), word)


def completions(word: Token) -> list[Token]:
    """The "Leeds" of "the University of Leeds", and the like after "a series" or "from 10"."""
    if is_range(word) and (other_ends := dependents(word, "conj")):
        return other_ends
    following = [noun for noun in dependents(word, "nmod") if noun > word][:1]
    return [noun for noun in following if noun.left_edge.i - word.i <= 3 and completes(noun, word)]


def completes(noun: Token, head: Token) -> bool:
    preposition = " ".join(sorted(forms_of(noun, "case")))
    if head.pos_ == noun.pos_ == "PROPN":
        return preposition in ("of", "upon")
    is_number = head.pos_ in ("NUM", "SYM")
    if preposition in ("to", "-", "–"):
        return is_number and noun.pos_ in ("NUM", "SYM")
    return preposition in ("of", "of out") and (is_number or is_among(head, lexicon.QUANTITIES))


def date_around(word: Token) -> list[Token]:
    """The words of "12 July 2006" or "July 12, 2006", whatever their arcs."""
    doc = word.doc

    def matches(pattern: re.Pattern[str], i: int) -> bool:
        return 0 <= i < len(doc) and bool(pattern.fullmatch(doc[i].lower_))

    for month in doc[max(word.i - 3, 0) : word.i + 2]:
        if month.lower_ in lexicon.MONTHS and month.is_title:
            start = month.i - matches(DAY, month.i - 1)
            end = month.i + 1 + (start == month.i and matches(DAY, month.i + 1))
            has_comma = end > month.i + 1 and doc[end : end + 1].text == ","
            end += (1 + has_comma) * matches(YEAR, end + has_comma)
            if start <= word.i < end:
                return list(doc[start:end])
    return []


def is_hedge(word: Token) -> bool:
    return word.lower_ in lexicon.RARITY | lexicon.ADVERBS_OF_HEARSAY or is_near_miss(word)


def verb_group(verb: Token, clause: Token, *, with_adverbs: bool = False) -> Span:
    """The verb with the auxiliaries, negation and particles that stand next to it. Adverbs belong
    to it where one of them changes its truth."""
    near = dependents(clause, "aux", "cop", "compound:prt")
    near += [word for word in negators(clause) if word.head == clause]
    adverbs = [
        a
        for a in dependents(clause, "advmod")
        if a < clause and a.lower_ not in lexicon.QUESTION_WORDS
    ]
    if with_adverbs or any(map(is_hedge, adverbs)):
        # An adverb after a copula may just grade the adjective.
        adverbs = [a for a in adverbs if a < verb or is_hedge(a)]
        near += [word for adverb in adverbs for word in adverb.subtree if not word.is_punct]
    places = {word.i for word in near}
    start, end = verb.i, verb.i + 1
    while start - 1 in places:
        start -= 1
    while end in places:
        end += 1
    return verb.doc[start:end]
