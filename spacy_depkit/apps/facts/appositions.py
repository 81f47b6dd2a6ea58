"""Facts without a verb: "Ann Lee, the mayor" and "Mayor Ann Lee"."""

from collections.abc import Iterator

from spacy.tokens import Token

from .clauses import Found
from .phrases import is_place_in, noun_phrase, spanning
from .views import Draft, Part, implied
from .whole_phrases import argument_phrase
from .words import dependents, is_among, members

APPOSITION = "apposition"
# Of two names or two nouns, the second is often a place or the rest of a list.
OF_THE_SAME_SORT = 0.6


def apposition_drafts(word: Token) -> Iterator[Draft]:
    for other in dependents(word, "appos"):
        if is_place_in(other, word):
            continue
        first, second = Found(word, ()), Found(other, (other,))
        name = Part(first, argument_phrase(first, other))
        role = Part(second, argument_phrase(second, other, has_conjuncts=True))
        is_name, is_other_name = (noun.pos_ == "PROPN" for noun in (word, other))
        if is_other_name and not is_name:
            name, role = role, name
        is_description = is_name != is_other_name or is_among(other, "titles")
        yield equating(word, name, role, 1.0 if is_description else OF_THE_SAME_SORT)
    if word.pos_ == "PROPN":
        yield from title_drafts(word)


def title_drafts(word: Token) -> Iterator[Draft]:
    """A tree may have the title or the name as the head."""
    described = [noun for noun in dependents(word, "nmod:desc") if noun.pos_ == "NOUN"]
    listed = [
        w for w in (word, *dependents(word, "compound", "nmod:desc")) if is_among(w, "titles")
    ]
    if not (titles := [title for title in described + listed if title <= word]):
        return
    title = max(titles)
    if names := [name for name in (word, *dependents(word, "flat")) if name > title]:
        name = Part(Found(names[0], ()), spanning([title.nbor(), names[-1]]))
        link = title if title != word else names[0]
        yield equating(
            word,
            name,
            Part(Found(title, (link,)), spanning([noun_phrase(word)[0], title.left_edge, title])),
            1.0,
        )


def equating(word: Token, subject: Part, target: Part, weight: float) -> Draft:
    be = implied(word, *members(word, "implied_be"))
    return Draft(APPOSITION, [word], subject, be[0], be, target, weight)
