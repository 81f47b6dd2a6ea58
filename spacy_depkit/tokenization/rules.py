"""A tokenizer's rules as a value, and the ways to change them."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any, NamedTuple

from spacy.attrs import ORTH
from spacy.tokenizer import Tokenizer
from spacy.vocab import Vocab

from .stand_in import GLUE
from .tokenizer import TreebankTokenizer

LETTER = r"[^\W\d_]"
APOSTROPHE = "['’]"
NOTHING = "(?!)"

SpecialCases = Mapping[str, Sequence[Mapping[Any, str]]]


@dataclass(frozen=True)
class Rules:
    """The arguments of spaCy's `Tokenizer`, and the `glue` of ours."""

    special_cases: SpecialCases
    prefix: str
    suffix: str
    infix: str
    url: str
    glue: str
    token_match: Callable | None

    @classmethod
    def of(cls, tokenizer: Any) -> "Rules | None":
        """None unless it is a rule tokenizer whose affixes are plain regular expressions."""
        if type(tokenizer) not in (Tokenizer, TreebankTokenizer):
            return None
        methods = tokenizer.prefix_search, tokenizer.suffix_search, tokenizer.infix_finditer
        regexes = [
            getattr(method, "__self__", method) for method in (*methods, tokenizer.url_match)
        ]
        regexes.append(getattr(tokenizer, "glue", None))
        if any(regex and getattr(regex, "flags", None) != re.UNICODE for regex in regexes):
            return None
        prefix, suffix, infix, url, glue = (regex.pattern if regex else "" for regex in regexes)
        cases = dict(tokenizer.rules)
        return cls(cases, prefix, suffix, infix, url, glue, tokenizer.token_match)

    def build(self, vocab: Vocab) -> TreebankTokenizer:
        tokenizer = TreebankTokenizer(
            vocab,
            self.special_cases,
            re.compile(self.prefix).search if self.prefix else None,
            re.compile(self.suffix).search if self.suffix else None,
            re.compile(self.infix).finditer if self.infix else None,
            self.token_match,
            re.compile(self.url).match if self.url else None,
        )
        tokenizer.glue = re.compile(self.glue) if self.glue else None
        return tokenizer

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

    def gluing(self, pattern: str) -> "Rules":
        """With more characters that stay in their word, wherever `pattern` matches the text."""
        rules = self if self.glue else self.splitting(suffix=rf"(?<={GLUE})\.")
        return replace(rules, glue=either(pattern, self.glue))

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
