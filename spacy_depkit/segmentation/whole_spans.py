"""The stretches of any text that are one token: addresses and emoji."""

import re
from collections.abc import Iterator

import regex

Span = tuple[int, int]
# In a script without spaces, the text may go straight on after an address.
URL = regex.compile(
    r"(?i:https?|ftps?)://(?:[^\s<>\"“”«»…—\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\u3000-\u303f"
    r"\uff00-\uffef\p{Extended_Pictographic}]|(?<=[/=_])[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}]+)+"
)
BRACKETS = {")": "(", "]": "[", "}": "{"}
AFTER_URL = ".,;:!?'’*(["
# A grapheme cluster that is an emoji, a flag or a keycap, or another mark with an accent on it.
CLUSTER = regex.compile(
    r"(?=[\p{Extended_Pictographic}\p{Regional_Indicator}]|[\p{P}\p{S}\d][\p{M}\u200d])\X"
)
# Much quicker than the search that it spares.
MAY_HAVE_CLUSTER = re.compile(r"[^\x00-\xa8\xaa-\xad\xaf-\u02ff\u2010-\u2027]")


def whole_spans(text: str, more: re.Pattern[str] | None = None) -> list[Span]:
    """In order and without overlap. `more` matches a language's own, and so do its groups."""
    spans = list(urls(text)) if "://" in text else []
    if not text.isascii() and MAY_HAVE_CLUSTER.search(text):
        spans += [found.span() for found in CLUSTER.finditer(text)]
    if more:
        spans += [found.span(i) for found in more.finditer(text) for i in (0, found.lastindex or 0)]
    apart: list[Span] = []
    for span in sorted(spans):
        if not apart or apart[-1][1] <= span[0]:
            apart.append(span)
    return apart


def urls(text: str) -> Iterator[Span]:
    """Each keeps the brackets that it has opened itself, and ends at any other."""
    end = 0
    while found := URL.search(text, end):
        start, end, opened = *found.span(), []
        for bracket in re.finditer(r"[][(){}]", found[0]):
            if bracket[0] not in BRACKETS:
                opened.append(bracket)
            elif opened and opened[-1][0] == BRACKETS[bracket[0]]:
                opened.pop()
            else:
                end = start + bracket.start()
                break
        # A footnote mark after the sentence's period is none of its own.
        address = re.sub(r"(?<=[.,])(\[\d+\])+$", "", text[start:end])
        end = start + len(address.rstrip(AFTER_URL))
        yield start, end
