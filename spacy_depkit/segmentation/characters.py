"""A text as the learned segmenter reads it, and what is settled before its model has a say."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import regex

from ..lang import language_data
from ..lang.typography import IS_WIDE
from ..util.arrays import Floats, Ints, run_lengths
from .layout import LINE_BREAK, PARAGRAPH_BREAK
from .masking import SEPARATORS
from .whole_spans import whole_spans

SPACE, MARK, HAN, HIRAGANA, KATAKANA, UPPER, LOWER, LETTER, DIGIT, WIDE_MARK, OTHER = range(11)
IS_WIDE_KIND = np.isin(range(OTHER + 1), (HAN, HIRAGANA, KATAKANA, WIDE_MARK))
# Log odds that are added for a word's start: where it is certain, and at a space between Chinese or
# Japanese characters, which is more often a boundary than a slip.
CERTAIN, STRAY_SPACE = 1000.0, 3.0
NUMBER = r"\d+(?:[.,．]\d+)*"
LATIN_WORD = r"[A-Za-zÀ-ÖØ-öø-ɏＡ-Ｚａ-ｚ][A-Za-zÀ-ÖØ-öø-ɏＡ-Ｚａ-ｚ\d]*"
EMAIL = re.compile(r"(?<![A-Za-z\d._+-])[A-Za-z\d._+-]+@[A-Za-z\d-]+(?:\.[A-Za-z\d-]+)+")
# Treebanks show few such pairs, so a model would take them for one mark, like "--".
QUOTE = '["“”«»「」『』《》]'
BESIDE_QUOTE = re.compile(rf"(?<=[^\w\s])(?={QUOTE})|(?<={QUOTE})(?=[^\w\s])")
# It ends where a script without capitals, such as Thai or Hebrew, meets Latin letters or digits.
SCRIPT_CHANGE = regex.compile(
    r"[^\P{Lo}\p{Latin}]\p{M}*(?=[\p{Latin}\d])|[\p{Latin}\d](?=[^\P{Lo}\p{Latin}])"
)


class Conventions(NamedTuple):
    """What a treebank's words are like."""

    # Whether any has a space inside, as Vietnamese ones do.
    has_spaces: bool = False
    # Whether they are in the Latin script. If not, Latin words are foreign, and are never cut.
    is_latin: bool = False
    # Whether any has a SCRIPT_CHANGE inside, as 500万 has. If none has, each is a cut. A model
    # would not learn that from a treebank that always has a space there.
    mixes_scripts: bool = True

    @classmethod
    def of(cls, forms: Sequence[str]) -> "Conventions":
        n_latin = sum(form[0].isalpha() and form[0] < "\u0250" for form in forms)
        has_spaces = any(" " in form for form in forms)
        return cls(has_spaces, 2 * n_latin > len(forms), any(map(SCRIPT_CHANGE.search, forms)))


class Text(NamedTuple):
    """One value for each character that is not whitespace, and the paragraphs' lengths."""

    offsets: Ints
    plain: str
    follows_space: np.ndarray
    kinds: Ints
    lengths: Ints
    start_bias: Floats


def read_text(text: str, lang: str | None, conventions: Conventions) -> Text:
    described = list(map(describe, text))
    all_kinds = np.array([kind for _, kind in described], dtype=np.intp)
    offsets = np.flatnonzero(all_kinds != SPACE)
    kinds = all_kinds[offsets]
    plain = "".join([own for own, _ in described]).translate(
        language_data(lang).standard_characters
    )
    follows_space = np.diff(offsets, prepend=offsets[:1] - 1) > 1
    is_wide = IS_WIDE_KIND[kinds]
    bias, starts_paragraph = settled(text, conventions)[offsets], np.zeros(len(offsets), dtype=bool)
    bias[kinds == MARK] = -CERTAIN
    for i in np.flatnonzero(follows_space).tolist():
        gap = text[offsets[i - 1] + 1 : offsets[i]]
        n_breaks = len(LINE_BREAK.findall(gap))
        starts_paragraph[i] = n_breaks > 1 or bool(PARAGRAPH_BREAK.search(gap))
        if starts_paragraph[i] or not (len(gap) == 1 or n_breaks) or bias[i] > 0:
            bias[i] = CERTAIN
        elif is_wide[i - 1] and is_wide[i]:
            # A line can be wrapped anywhere.
            bias[i] = 0 if n_breaks else STRAY_SPACE
        else:
            bias[i] = 0 if conventions.has_spaces else CERTAIN
        follows_space[i] = not (is_wide[i - 1] or is_wide[i] or starts_paragraph[i])
    starts_paragraph[:1], bias[:1] = True, CERTAIN
    return Text(offsets, plain, follows_space, kinds, run_lengths(starts_paragraph), bias)


def settled(text: str, conventions: Conventions) -> Floats:
    """For each offset, the bias from what is never cut, and from what is always a token."""
    bias = np.zeros(len(text) + 1, dtype=np.float32)
    for found in re.finditer(NUMBER if conventions.is_latin else f"{LATIN_WORD}|{NUMBER}", text):
        bias[found.start() + 1 : found.end()] = -CERTAIN
    bias[[found.start() for found in BESIDE_QUOTE.finditer(text)]] = CERTAIN
    if not conventions.mixes_scripts:
        bias[[found.end() for found in SCRIPT_CHANGE.finditer(text)]] = CERTAIN
    for start, end in whole_spans(text, EMAIL if "@" in text else None):
        bias[start:end] = -CERTAIN
        bias[[start, end]] = CERTAIN
    return bias


@lru_cache(50_000)
def describe(character: str) -> tuple[str, int]:
    """The character in its plain form, which for whitespace is nothing, and its kind."""
    if character.isspace() or character in SEPARATORS:
        return "", SPACE
    category, name = unicodedata.category(character), unicodedata.name(character, "")
    plain = unicodedata.normalize("NFKC", character)
    plain = plain if len(plain) == 1 and not plain.isspace() else character
    if category[0] == "M" or character in "\u200c\u200d":
        return plain, MARK
    if category == "Nd":
        return "0", DIGIT
    if category in ("Lu", "Ll"):
        return plain, UPPER if category == "Lu" else LOWER
    if category[0] == "L":
        script = HIRAGANA if "HIRAGANA" in name else KATAKANA if "KATAKANA" in name else HAN
        return plain, script if IS_WIDE.match(character) else LETTER
    return plain, WIDE_MARK if IS_WIDE.match(character) else OTHER
