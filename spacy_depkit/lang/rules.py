"""A tokenizer's rules as a value, and the ways to change them."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any, NamedTuple

from spacy.attrs import ORTH

LETTER = r"[^\W\d_]"
APOSTROPHE = "['’]"
NOTHING = "(?!)"
# Takes the place of a protected character. No rule splits at the one dot leader.
MASK = "\u2024"

SpecialCases = Mapping[str, Sequence[Mapping[Any, str]]]


@dataclass(frozen=True)
class Rules:
    """The arguments of spaCy's `Tokenizer`, and what ours keeps `protected` and `whole`."""

    special_cases: SpecialCases
    prefix: str
    suffix: str
    infix: str
    url: str
    protected: str
    whole: str
    token_match: Callable | None

    def splitting(self, *, prefix: str = "", suffix: str = "", infix: str = "") -> "Rules":
        """With more affixes, which are tried first."""
        return replace(
            self,
            prefix=either(prefix and f"^(?:{prefix})", self.prefix),
            suffix=either(suffix and f"(?:{suffix})$", self.suffix),
            infix=either(infix, self.infix),
        )

    def keeping(self, *, prefix: str = "", suffix: str = "", infix: str = "") -> "Rules":
        """With no affix starting where the pattern for its kind matches."""
        return replace(
            self,
            prefix=unless(prefix, self.prefix, anchor="^"),
            suffix=unless(suffix, self.suffix),
            infix=unless(infix, self.infix),
        )

    def without_urls(self, pattern: str) -> "Rules":
        """With nothing that starts like `pattern` taken for a URL."""
        # Flags may only open a pattern, and the one that spaCy sets is the default.
        return replace(self, url=unless(pattern, self.url.removeprefix("(?u)")))

    def protecting(self, pattern: str) -> "Rules":
        """With more characters that stay in their word, wherever `pattern` matches the text."""
        rules = self if self.protected else self.splitting(suffix=rf"(?<={MASK})\.")
        return replace(rules, protected=either(pattern, self.protected))

    def keeping_whole(self, pattern: str) -> "Rules":
        """With a token wherever `pattern` matches the text, whatever it touches."""
        return replace(self, whole=either(pattern, self.whole))

    def with_cases(self, cases: Iterable[Sequence[str]]) -> "Rules":
        """With more special cases, each given as its words."""
        added = {"".join(words): [{ORTH: word} for word in words] for words in cases}
        return replace(self, special_cases={**self.special_cases, **added})

    def without_cases(self, texts: Iterable[str]) -> "Rules":
        dropped = set(texts)
        cases = {text: case for text, case in self.special_cases.items() if text not in dropped}
        return replace(self, special_cases=cases)

    @property
    def abbreviations(self) -> list[str]:
        return [text for text in self.special_cases if re.search(rf"{LETTER}\.$", text)]


class Change(NamedTuple):
    """A named change to the rules. Only text that matches `scope` needs to be tried with it."""

    name: str
    apply: Callable[[Rules], Rules]
    scope: str = ""


def either(*patterns: str) -> str:
    return "|".join(filter(None, patterns))


def unless(guard: str, pattern: str, anchor: str = "") -> str:
    return f"{anchor}(?!{guard})(?:{pattern})" if guard and pattern else pattern


def one_of(texts: Iterable[str]) -> str:
    """A pattern for any of the texts, the longest first, with either apostrophe."""
    ordered = sorted(set(texts), key=lambda text: (-len(text), text))
    return f"(?:{re.sub(APOSTROPHE, APOSTROPHE, either(*map(re.escape, ordered))) or NOTHING})"


def after(words: Iterable[str]) -> str:
    """A pattern for the place after any of the words. One lookbehind can have only one width."""
    widths = groupby(sorted(words, key=len), len)
    lookbehinds = (rf"(?<=\b{one_of(group)})" for _, group in widths)
    return f"(?:{either(*lookbehinds) or NOTHING})"
