"""The stretches of text that stand for a predicate, and for a bare noun phrase."""

import re
from collections.abc import Sequence

from spacy.tokens import Span, Token

from ...lang.punctuation import FOOTNOTE
from .clauses import copula_of
from .moods import is_prospective
from .negation import is_near_miss, negators
from .words import bound_conjuncts, dependents, having, is_a, is_among, is_one_entity, outer_copula

INSIDE_PHRASE = "amod", "compound", "det", "fixed", "flat", "goeswith", "nummod"
BREAKS = {",", ";", ":", "(", "[", "--", "–", "—", "，", "；", "：", "（", "、"}
HYPHENS = {"-", "‐", "‑"}
STOPS = ".!?。！？"
CLOSING = dict(zip("(（【《〈「『“", ")）】》〉」』”", strict=True))
OPENING = {closing: opening for opening, closing in CLOSING.items()}
DAY, YEAR = re.compile(r"[0-3]?\d(st|nd|rd|th)?"), re.compile(r"[12]\d{3}")
FOOTNOTE_MARK = re.compile(FOOTNOTE)


def spanning(words: Sequence[Token]) -> Span:
    first, last = min(words), max(words)
    return first.doc[first.i : last.i + 1]


def trimmed(first: Token, last: Token, head: Token) -> Span:
    """Without separators, footnote marks or half a pair of quotes or brackets at its ends, and
    with the whole of any entity or hyphenated word there."""
    while first < last and first != head and is_loose(first, spanning([first, last])):
        first = first.nbor()
    while first < last and last != head and is_loose(last, spanning([first, last])):
        last = last.nbor(-1)
    doc, inside = first.doc, [word.text for word in spanning([first, last])]
    # A bracket whose other half is inside belongs to it.
    before = doc[first.i - 1].text if first.i else ""
    start = first.i - is_missing_half(before, CLOSING.get(before), inside)
    following = doc[last.i + 1 : last.i + 2].text
    end = last.i + 1 + is_missing_half(following, OPENING.get(following), inside[::-1])
    return unbroken(doc[start:end], with_entities=True)


def is_loose(edge: Token, span: Span) -> bool:
    if edge.is_quote and edge.dep_ == "punct":
        return sum(word.is_quote and word.dep_ == "punct" for word in span) % 2 == 1
    if edge == span[-1] and (opening := OPENING.get(edge.text)):
        return opening not in span.doc[max(span.start - 1, 0) : edge.i].text
    if edge.text in OPENING and not edge.is_quote:
        return True
    is_separator = edge.text in BREAKS or not edge.text.strip(STOPS)
    return is_separator or bool(FOOTNOTE_MARK.fullmatch(edge.text))


def is_missing_half(mark: str, other_half: str | None, words: list[str]) -> bool:
    """Whether the words, read away from the mark, have its other half before another like it."""
    return next((word for word in words if word in (mark, other_half)), mark) != mark


def unbroken(span: Span, *, with_entities: bool = False) -> Span:
    doc, start, end = span.doc, span.start, span.end

    def is_joined(i: int) -> bool:
        """To the word before it."""
        if not 0 < i < len(doc):
            return False
        hyphens = [k for k in (i - 1, i) if 0 < k < len(doc) - 1 and doc[k].text in HYPHENS]
        inside_word = (doc[k - 1 : k + 2].text.replace(doc[k].text, "").isalnum() for k in hyphens)
        return any(inside_word) or (with_entities and is_one_entity(doc[i - 1], doc[i]))

    while is_joined(start):
        start -= 1
    while is_joined(end):
        end += 1
    return doc[start:end]


def noun_phrase(word: Token, *, is_complete: bool = True) -> Span:
    """The word with its determiners, modifiers and name parts. It has a prepositional phrase only
    where that completes it."""
    labels = *INSIDE_PHRASE, "nmod:desc", "nmod:poss"
    inside = [part for part in dependents(word, *labels) if part < word or part.dep_ != "amod"]
    # In Chinese, either side of 是 would often say nothing without the clause before it.
    is_equated = copula_of(word.head if word.dep_ == "nsubj" else word)
    inside += [c for c in dependents(word, "acl:relcl") if c < word and is_equated]
    edges = [word, *(part.left_edge if part < word else part.right_edge for part in inside)]
    if is_amount(word):
        edges += [a.left_edge for a in dependents(word, "advmod") if a.i + 1 == min(edges).i]
    edges += [noun_phrase(part)[-1] for part in completions(word, is_complete=is_complete)]
    edges += [edge for own in (word, min(edges), max(edges)) for edge in date_around(own)]
    return trimmed(min(edges), max(edges), word)


def is_amount(word: Token) -> bool:
    return word.pos_ in ("NUM", "SYM") or is_among(word, "quantities", "units")


def completions(word: Token, *, is_complete: bool = True) -> list[Token]:
    """The "stroke" of "the risk of stroke", and the like after "from 10" or "$5". Unless it
    `is_complete`, only a name or an amount has any."""
    if bound := bound_conjuncts(word):
        return bound
    following = [noun for noun in dependents(word, "nmod", "appos") if noun > word][:1]
    found = [
        noun
        for noun in following
        if noun.left_edge.i - word.i <= 3 and completes(noun, word, is_complete)
    ]
    others = (other for noun in found if noun.dep_ == "nmod" for other in dependents(noun, "conj"))
    return found + [other for other in others if not dependents(other, "case", "nsubj", "cop")]


def completes(noun: Token, head: Token, is_complete: bool) -> bool:
    if head.pos_ == noun.pos_ == "PROPN":
        return bool(having(noun, "case", "name_links")) or is_place_in(noun, head)
    if having(noun, "case", "range_ends"):
        return {head.pos_, noun.pos_} <= {"NUM", "SYM"}
    return bool(having(noun, "case", "of", "per")) and (is_complete or is_amount(head))


def is_place_in(region: Token, place: Token) -> bool:
    """As in "Austin, Texas"."""
    if not place.pos_ == region.pos_ == "PROPN" or dependents(region, "det", "case", "nmod", "cc"):
        return False
    start = min([region, *dependents(region, "compound", "amod")])
    follows_comma = start.i > 1 and start.nbor(-1).text == "," and start.nbor(-2).pos_ == "PROPN"
    is_place = region.dep_ == "nmod:unmarked" or bool(dependents(place, "case"))
    return (
        follows_comma and (is_place or region.ent_type_ == "GPE") and not is_among(region, "titles")
    )


def date_around(word: Token) -> list[Token]:
    """The words of "12 July 2006" or "July 12, 2006", whatever their arcs."""
    doc = word.doc

    def matches(pattern: re.Pattern[str], i: int) -> bool:
        return 0 <= i < len(doc) and bool(pattern.fullmatch(doc[i].lower_))

    for month in doc[max(word.i - 3, 0) : word.i + 2]:
        if month.is_title and is_a(month, "months"):
            start = month.i - matches(DAY, month.i - 1)
            end = month.i + 1 + (start == month.i and matches(DAY, month.i + 1))
            has_comma = end > month.i + 1 and doc[end : end + 1].text == ","
            end += (1 + has_comma) * matches(YEAR, end + has_comma)
            if start <= word.i < end:
                return list(doc[start:end])
    return []


def is_hedge(word: Token) -> bool:
    return is_a(word, "rarity", "shares", "adverbs_of_hearsay") or is_near_miss(word)


def verb_group(clause: Token, verb: Token | None = None, *, with_adverbs: bool = False) -> Span:
    """The verb with the auxiliaries, negation and particles that stand next to it. Adverbs belong
    to it where they stand among those, or where one of them changes its truth."""
    verb = verb or copula_of(clause) or clause
    near = dependents(clause, "aux", "cop", "compound:prt")
    near += having(clause, "mark", "to") if clause.head == clause and is_prospective(clause) else []
    first = min([verb, *near])
    negated = verb if verb == outer_copula(clause) else clause
    near += [word for word in negators(negated) if word.head == clause]
    adverbs = [
        a for a in dependents(clause, "advmod") if a < clause and not is_a(a, "question_words")
    ]
    if not (with_adverbs or any(is_hedge(a) or is_a(a, "future") for a in adverbs)):
        adverbs = [adverb for adverb in adverbs if first < adverb < verb]
        has_subject_inside = any(first < word < verb for word in dependents(clause, "nsubj"))
        adverbs = [] if has_subject_inside else adverbs
    # An adverb after a copula may just grade the adjective.
    adverbs = [a for a in adverbs if a < verb or is_hedge(a)]
    near += [word for adverb in adverbs for word in adverb.subtree if not word.is_punct]
    places, word = {word.i for word in near}, unbroken(spanning([verb]))
    start, end = word.start, word.end
    while start - 1 in places:
        start -= 1
    while end in places:
        end += 1
    return verb.doc[start:end]
