"""Pairs the words of two tokenizations of one text, as the CoNLL 2018 shared task defines it.

Words are paired if they cover the same characters. The words of a multiword token have no
characters of their own, so wherever either side has one, words are paired by their forms.
"""

import re
import unicodedata
from bisect import bisect_right
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from ..formats.sentence import Sentence
from ..util.errors import DepkitError

BETWEEN_WORDS = re.compile("[\\s\0\u200b]")


class Word(NamedTuple):
    """`start` and `end` are those of its token."""

    number: int
    form: str
    start: int
    end: int
    is_in_multiword: bool

    def lies_before(self, end: int) -> bool:
        """A multiword token need only begin there."""
        return self.end <= end or (self.is_in_multiword and self.start < end)


# The gold and the predicted words that are still to be paired.
Sides = tuple[deque[Word], deque[Word]]


class Segmentation(NamedTuple):
    """A text without its spaces, and where its words and sentences lie in that."""

    characters: str
    words: list[Word]
    sentences: list[tuple[int, int]]


def characters_of(text: str) -> str:
    return unicodedata.normalize("NFD", BETWEEN_WORDS.sub("", text))


def segmentation_of(sentences: Sequence[Sentence]) -> Segmentation:
    tokens, extents, end = [], [], 0
    words: list[Word] = []
    for sentence in sentences:
        first, forms = end, [characters_of(form).lower() for form in sentence.forms]
        for token, indices in sentence.tokens:
            tokens.append(characters_of(token["form"]))
            start, end = end, end + len(tokens[-1])
            for i in indices:
                words.append(Word(len(words), forms[i], start, end, "-" in token["id"]))
        extents.append((first, end))
    return Segmentation("".join(tokens), words, extents)


def check_same_text(gold: Segmentation, predicted: Segmentation, truth: Sequence[Sentence]) -> None:
    if gold.characters == predicted.characters:
        return
    side_by_side = enumerate(zip_longest(gold.characters, predicted.characters))
    at = next(i for i, (one, other) in side_by_side if one != other)
    sentence = truth[bisect_right([start for start, _ in gold.sentences], at) - 1]
    right, found = (side.characters[at : at + 20] for side in (gold, predicted))
    raise DepkitError(
        f"The texts differ in the sentence at {sentence.place()}: apart from spaces, "
        f"the gold file goes on with '{right}' and the prediction with '{found}'."
    )


def align(gold: list[Word], predicted: list[Word]) -> dict[int, int]:
    """For each predicted word that has one, the index of its gold word."""
    sides = deque(gold), deque(predicted)
    pairs: dict[int, int] = {}
    while all(sides):
        left, right = (side[0] for side in sides)
        if left.is_in_multiword or right.is_in_multiword:
            ours, theirs = take_stretch(sides)
            forms = [word.form for word in ours], [word.form for word in theirs]
            pairs |= {theirs[j].number: ours[i].number for i, j in common_subsequence(*forms)}
        elif (left.start, left.end) == (right.start, right.end):
            pairs[sides[1].popleft().number] = sides[0].popleft().number
        else:
            sides[earlier_side(sides)].popleft()
    return pairs


def earlier_side(sides: Sides) -> int:
    """Whose next word starts first. A tie goes to the gold side."""
    return min((side[0].start, i) for i, side in enumerate(sides) if side)[1]


def take_stretch(sides: Sides) -> tuple[list[Word], list[Word]]:
    """Take both sides' words to the end of the next multiword token, and of any that overlap it."""
    leading, other = sides if sides[0][0].is_in_multiword else sides[::-1]
    if not other[0].is_in_multiword and other[0].start < leading[0].start:
        other.popleft()
    taken: tuple[list[Word], list[Word]] = [], []
    end = leading[0].end
    while any(side and side[0].lies_before(end) for side in sides):
        which = earlier_side(sides)
        taken[which].append(word := sides[which].popleft())
        end = max(end, word.end) if word.is_in_multiword else end
    return taken


def common_subsequence(left: list[str], right: list[str]) -> Iterator[tuple[int, int]]:
    """The indices, on both sides, of a longest one."""
    # By the lengths of the two tails, how much they have in common.
    longest = [[0] * (len(right) + 1)]
    for item in reversed(left):
        shorter, row = longest[-1], [0]
        for n, other in enumerate(reversed(right)):
            row.append(shorter[n] + 1 if item == other else max(shorter[n + 1], row[n]))
        longest.append(row)
    m, n = len(left), len(right)
    while m and n:
        if left[-m] == right[-n]:
            yield len(left) - m, len(right) - n
            m, n = m - 1, n - 1
        elif longest[m - 1][n] == longest[m][n]:
            m -= 1
        else:
            n -= 1
