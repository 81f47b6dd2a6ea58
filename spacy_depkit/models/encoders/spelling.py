"""The features of a word's spelling."""

import re
import string
import unicodedata
from collections.abc import Iterator

from spacy.lang.lex_attrs import word_shape

from ...lang.en.clitics import ODD_CLITIC
from ...lang.typography import IS_WIDE, ONE_APOSTROPHE, PLAIN_QUOTES

DIGIT = re.compile(r"\d")
ASCII_SHAPES = bytes.maketrans(
    (string.ascii_letters + string.digits).encode(), b"x" * 26 + b"X" * 26 + b"d" * 10
)
BEYOND_FOUR_IN_A_ROW = re.compile(r"(.)(?=\1{4})", re.DOTALL)


def shape(text: str) -> str:
    """spaCy's word shape, found faster for ASCII."""
    if len(text) >= 100 or not text.isascii():
        return word_shape(text)
    if text.isalpha() and text.islower():
        return "x" * min(len(text), 4)
    return BEYOND_FOUR_IN_A_ROW.sub("", text.encode().translate(ASCII_SHAPES).decode())


def plain_spelling(text: str) -> str:
    """The text without typographic variants, and with every digit a zero."""
    if len(text) <= 3 and ODD_CLITIC.fullmatch(text):
        text = text.translate(ONE_APOSTROPHE)
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(PLAIN_QUOTES)
    return text if text.isalpha() else DIGIT.sub("0", text)


def spelling_features(text: str) -> list[str]:
    """The form, the shape, three prefixes and four suffixes, each marked with its kind."""
    text = plain_spelling(text)
    form = text.lower()
    return [
        "w" + form,
        "x" + shape(text),
        "p" + form[:1],
        "q" + form[:2],
        "r" + form[:3],
        "s" + form[-1:],
        "t" + form[-2:],
        "u" + form[-3:],
        "v" + form[-4:],
    ]


def features_worth_rows(text: str) -> Iterator[tuple[int, str]]:
    """Each with its kind. Chinese words are so short that most of their affixes only repeat them,
    and would take the rows of thousands of other words."""
    features = spelling_features(text)
    for kind, feature in enumerate(features):
        repeats_form = feature[0] in "qrtuv" and feature[1:] == features[0][1:]
        if not (repeats_form and IS_WIDE.match(text)):
            yield kind, feature


N_KINDS = len(spelling_features(""))
