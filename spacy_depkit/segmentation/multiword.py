"""Finds the words of tokens like "zum" and "encontrándose", from those that a treebank has."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import takewhile
from typing import NamedTuple

from spacy.tokens import Doc

from ..annotations.multiword import Word, store_words
from ..formats.sentence import Sentence
from ..util.caches import StringCache
from ..util.columns import orths_of

# An ending is learned from this many different tokens, after a stem of this many letters.
MIN_TOKENS, MIN_STEM = 2, 3


class Expansion(NamedTuple):
    """An ending's first word goes on the stem. `share` is how often the text stands for them."""

    words: Sequence[str]
    share: float


class Expansions:
    """`whole` has tokens, and `endings` their ends, both in lower case."""

    def __init__(
        self, whole: Mapping[str, Sequence] = {}, endings: Mapping[str, Sequence] = {}
    ) -> None:
        self.whole = {text: Expansion(*found) for text, found in whole.items()}
        self.endings = {text: Expansion(*found) for text, found in endings.items()}
        self._cache = StringCache(self.expand)

    def __bool__(self) -> bool:
        return bool(self.whole or self.endings)

    def __reduce__(self) -> tuple:
        return Expansions, (self.whole, self.endings)

    def get_state(self) -> list[dict[str, list]]:
        return [{text: list(e) for text, e in own.items()} for own in (self.whole, self.endings)]

    def expand(self, text: str) -> Expansion:
        """It has no words if there is none."""
        plain = plain_token(text)
        found = self.whole.get(plain)
        for cut in range(MIN_STEM, len(plain) if len(plain) < 40 and not found else 0):
            if ending := self.endings.get(plain[cut:]):
                first, *others = ending.words
                found = Expansion([plain[:cut] + first, *others], ending.share)
                break
        return Expansion(in_case_of(text, found.words), found.share) if found else Expansion((), 0)

    def of_tokens(self, doc: Doc) -> list[Expansion]:
        return self._cache(orths_of(doc), doc.vocab.strings)

    @classmethod
    def learn(cls, sentences: Iterable[Sentence]) -> "Expansions":
        seen: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
        for sentence in sentences:
            for token, places in sentence.tokens:
                forms = [sentence.words[i]["form"] for i in places]
                is_spelled = "".join(forms) == token["form"]
                for text in forms if is_spelled else [token["form"]]:
                    seen[plain_token(text)][
                        () if is_spelled else tuple(map(plain_token, forms))
                    ] += 1
        whole, by_ending = {}, defaultdict(set)
        for text, counts in sorted(seen.items()):
            if words := max((own for own in counts if own), key=counts.__getitem__, default=()):
                whole[text] = Expansion(words, counts[words] / counts.total())
                if (stem := sum(takewhile(bool, map(str.__eq__, text, words[0])))) >= MIN_STEM:
                    by_ending[text[stem:], (words[0][stem:], *words[1:])].add(text)
        endings: dict[str, Expansion] = {}
        for (ending, words), texts in by_ending.items():
            if len(texts) >= MIN_TOKENS:
                share = len(texts) / sum(text[MIN_STEM:].endswith(ending) for text in seen)
                if share > endings.get(ending, Expansion((), 0.5)).share:
                    endings[ending] = Expansion(words, share)
        return cls(whole, endings)


def plain_token(text: str) -> str:
    return text.lower().replace("’", "'")


def in_case_of(text: str, words: Sequence[str]) -> list[str]:
    if text.isupper() and len(text) > 1:
        return [word.upper() for word in words]
    return [words[0].capitalize() if text[0].isupper() else words[0], *words[1:]]


def mark_words(doc: Doc, i: int, expansion: Expansion) -> None:
    store_words(doc[i], [Word(form) for form in expansion.words])
