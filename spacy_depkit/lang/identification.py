"""Guesses a text's language, by its script and by spaCy's stop words."""

import re
import runpy
from collections import Counter
from functools import cache
from pathlib import Path

import regex
import spacy

# Scripts that one language has nearly to itself. Japanese has Chinese characters too.
SCRIPTS = {
    "ja": r"\p{Hiragana}\p{Katakana}",
    "zh": r"\p{Han}",
    "ko": r"\p{Hangul}",
    "th": r"\p{Thai}",
    "he": r"\p{Hebrew}",
    "el": r"\p{Greek}",
}
BY_SCRIPT = {lang: regex.compile(f"[{letters}]") for lang, letters in SCRIPTS.items()}
WORD = re.compile(r"[^\W\d_]+")
# With this share of its stop words, a text is in the expected language.
OWN_SHARE = 0.3
# Another language has to have this many times the evidence, and at least this much.
LEAD, MIN_EVIDENCE = 2.0, 1.0


@cache
def stop_words(lang: str) -> frozenset[str]:
    """Without importing the language, which is slow for some."""
    file = Path(spacy.__file__).parent / "lang" / lang / "stop_words.py"
    return frozenset(runpy.run_path(str(file))["STOP_WORDS"] if file.is_file() else ())


@cache
def languages_by_word() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for folder in sorted((Path(spacy.__file__).parent / "lang").glob("??")):
        for word in stop_words(folder.name) if folder.name not in SCRIPTS else ():
            found.setdefault(word, []).append(folder.name)
    return found


def other_language(text: str, expected: str) -> Counter[str]:
    """The evidence for each language. There is none unless it tells against the expected one."""
    words = WORD.findall(text.lower())
    if not text.isascii():
        counts = {lang: len(script.findall(text)) for lang, script in BY_SCRIPT.items()}
        counts["ja"] += counts.pop("zh") if counts["ja"] > 0.1 * counts["zh"] else 0
        # A Chinese character says as much as a few letters.
        if 3 * counts[lang := max(counts, key=counts.__getitem__)] > sum(map(len, words)):
            return Counter({} if lang == expected else {lang: len(text)})
    if sum(word in stop_words(expected) for word in words) >= OWN_SHARE * len(words):
        return Counter()
    evidence: Counter = Counter()
    for word in words:
        langs = languages_by_word().get(word, ())
        evidence.update(dict.fromkeys(langs, 1 / max(len(langs), 1) ** 0.5))
    is_other = max(evidence.values(), default=0) > LEAD * evidence[expected] + MIN_EVIDENCE
    return evidence if is_other else Counter()
