"""A regular and masked copy of the text, which the rules read in its place.

It spares every rule from knowing every way to encode a word. The Doc is cut from the real text.
"""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, pairwise

from spacy.tokens import Doc

from ..lang.rules import MASK
from ..lang.typography import ODD_APOSTROPHES

SEPARATORS = "\0\u200b"
SPACE = re.compile(rf"[\s{SEPARATORS}]+")
ODD_APOSTROPHE = re.compile(rf"[{ODD_APOSTROPHES}](?<=\w.)(?=[^\W\d_])")
# spaCy strips affixes one by one, and reads the whole rest of the word for each.
AFFIX_RUN = re.compile(r"(?:[^\w\s][^\W\d]{0,2}){40,}")
# Never inside a line of dashes or the like, which is one token.
CUT_IN_RUN = re.compile(r"(?s).{20,}?(?=[^\w\s])(?!(?<=[-=*~+#$.!?,/\\^<>])[-=*~+#$.!?,/\\^<>])")


def is_space(text: str) -> bool:
    return SPACE.fullmatch(text) is not None


def regularize(text: str) -> str:
    """The text composed, with whitespace for separators and plain apostrophes inside words."""
    text = unicodedata.normalize("NFC", text)
    for separator in SEPARATORS:
        # Not a space, which would be left out of the tokens.
        text = text.replace(separator, "\t")
    if any(apostrophe in text for apostrophe in ODD_APOSTROPHES):
        text = ODD_APOSTROPHE.sub("'", text)
    return text


def cuts_in_runs(text: str) -> list[int]:
    """Places at which to break long runs of emoji, brackets and such, so that time stays linear."""
    cuts = []
    for run in AFFIX_RUN.finditer(text):
        place = run.start()
        while piece := CUT_IN_RUN.match(text, place, run.end()):
            cuts.append(place := piece.end())
    return cuts


def spaced_at(text: str, cuts: Sequence[int]) -> str:
    return " ".join(text[start:end] for start, end in pairwise([0, *cuts, len(text)]))


def cut_like(masked: Doc, text: str, cuts: Sequence[int] = ()) -> Doc:
    """A Doc of `text` with the token boundaries and norms of its masked copy, less the spaces that
    were put in at `cuts`."""
    offsets = original_offsets(text)
    words, spaces, norms = [], [], []
    is_cut = set(cuts)
    added = [cut + n for n, cut in enumerate(cuts)]
    for token in masked:
        start = token.idx - bisect_left(added, token.idx)
        word = text[offsets[start] : offsets[start + len(token)]]
        if word:
            words.append(word)
            spaces.append(False)
            norms.append("" if token.is_space or MASK in token.text else token.norm_)
        # A few characters stay decomposed, and what was cut from one joins the token before.
        spaces[-1] = bool(token.whitespace_) and start + len(token) not in is_cut
    doc = Doc(masked.vocab, words=words, spaces=spaces)
    for token, norm in zip(doc, norms, strict=True):
        if norm and norm != token.norm_:
            token.norm_ = norm
    return doc


def original_offsets(text: str) -> Sequence[int]:
    """For each offset in the composed text, the offset in `text`."""
    composed = unicodedata.normalize("NFC", text)
    if composed == text:
        return range(len(text) + 1)
    offsets = decomposed_offsets(text)
    return [bisect_left(offsets, offset) for offset in decomposed_offsets(composed)]


def decomposed_offsets(text: str) -> list[int]:
    widths = {character: len(unicodedata.normalize("NFD", character)) for character in set(text)}
    return list(accumulate(map(widths.__getitem__, text), initial=0))
