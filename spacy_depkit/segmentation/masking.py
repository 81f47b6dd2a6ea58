"""A regular and masked copy of the text, which the rules read in its place.

It spares every rule from knowing every way to encode a word. The Doc is cut from the real text.
"""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, chain, pairwise

import numpy as np
from spacy.attrs import IS_SPACE
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..lang.rules import MASK
from ..lang.typography import ODD_APOSTROPHES
from ..util.columns import read_columns
from .whole_spans import Span

SEPARATORS = "\0\u200b"
SPACE = re.compile(rf"[\s{SEPARATORS}]+")
ODD_APOSTROPHE = re.compile(rf"[{ODD_APOSTROPHES}](?<=\w.)(?=[^\W\d_])")
FULLWIDTH_MARK = re.compile(r"[。！？；（）【】「」『』《》、]|[，：](?!(?<=\d.)\d)")
# spaCy strips affixes one by one, and reads the whole rest of the word for each.
MIN_RUN = 40
AFFIX_RUN = re.compile(rf"(?:[^\w\s{MASK}][^\W\d]{{0,2}}){{{MIN_RUN},}}")
# Never inside a line of dashes or the like, which is one token.
CUT_IN_RUN = re.compile(r"(?s).{20,}?(?=[^\w\s])(?!(?<=[-=*~+#$.!?,/\\^<>])[-=*~+#$.!?,/\\^<>])")


def is_space(text: str) -> bool:
    return SPACE.fullmatch(text) is not None


def use_separators(vocab: Vocab) -> None:
    """Make the SEPARATORS count as whitespace."""
    if vocab.lex_attr_getters.get(IS_SPACE) is not is_space:  # type: ignore[attr-defined]
        vocab.add_flag(is_space, IS_SPACE)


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
    has_room = max(map(len, text.split()), default=0) >= MIN_RUN
    for run in AFFIX_RUN.finditer(text) if has_room else ():
        place = run.start()
        while piece := CUT_IN_RUN.match(text, place, run.end()):
            cuts.append(place := piece.end())
    return cuts


def mask_whole(text: str, spans: Sequence[Span]) -> tuple[str, list[int]]:
    """The text with the spans masked, and the places at which it must be cut though it has no
    space there."""
    if spans:
        edges = [0, *chain.from_iterable(spans), len(text)]
        parts = enumerate(pairwise(edges))
        text = "".join(MASK * (b - a) if i % 2 else text[a:b] for i, (a, b) in parts)
    cuts = {*chain.from_iterable(spans), *cuts_in_runs(text)}
    if not text.isascii():
        cuts.update(chain.from_iterable(mark.span() for mark in FULLWIDTH_MARK.finditer(text)))
    inside = (cut for cut in sorted(cuts) if 0 < cut < len(text))
    return text, [cut for cut in inside if not (text[cut - 1].isspace() or text[cut].isspace())]


def spaced_at(text: str, cuts: Sequence[int]) -> str:
    return " ".join(text[start:end] for start, end in pairwise([0, *cuts, len(text)]))


def cut_like(masked: Doc, text: str, cuts: Sequence[int] = ()) -> Doc:
    """A Doc of `text` with the token boundaries and norms of its masked copy, less the spaces that
    were put in at `cuts`."""
    starts, lengths, spaces, orths, norms = read_columns(
        masked, "IDX", "LENGTH", "SPACY", "ORTH", "NORM"
    )
    starts = starts - np.searchsorted(np.arange(len(cuts)) + cuts, starts).astype(np.uint64)
    edges, spaces = np.array([starts, starts + lengths], dtype=np.intp), spaces != 0
    if cuts:
        spaces &= ~np.isin(edges[1], cuts)
    if not unicodedata.is_normalized("NFC", text):
        edges = np.array(original_offsets(text))[edges]
    # A few characters stay decomposed, and what was cut from one joins the token before.
    kept = np.flatnonzero(edges[0] < edges[1])
    words = [text[start:end] for start, end in edges.T[kept].tolist()]
    doc = Doc(masked.vocab, words, spaces[np.append(kept[1:], len(masked)) - 1].tolist())
    own_orths, own_norms = read_columns(doc, "ORTH", "NORM")
    for i in np.flatnonzero(norms[kept] != own_norms).tolist():
        token = masked[int(kept[i])]
        if own_orths[i] == orths[kept[i]] or not (token.is_space or MASK in token.text):
            doc[i].norm_ = token.norm_
    return doc


def original_offsets(text: str) -> Sequence[int]:
    """For each offset in the composed text, the offset in `text`."""
    composed = unicodedata.normalize("NFC", text)
    offsets = decomposed_offsets(text)
    return [bisect_left(offsets, offset) for offset in decomposed_offsets(composed)]


def decomposed_offsets(text: str) -> list[int]:
    widths = {character: len(unicodedata.normalize("NFD", character)) for character in set(text)}
    return list(accumulate(map(widths.__getitem__, text), initial=0))
