"""The words that the fact rules ask about, from a language's `words.yml` and `verbs.txt`."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import srsly

FOLDER = Path(__file__).parent


class Verb(NamedTuple):
    lemma: str
    # The share of its uses in which it has an object. Little evidence makes for a low one.
    transitivity: float


@cache
def word_classes(lang: str) -> dict[str, frozenset[str]]:
    """By name. English has every class. Its members are words, or phrases between commas."""
    file = FOLDER / lang / "words.yml"
    listed = srsly.read_yaml(file) if lang.isalpha() and file.is_file() else {}
    return {k: frozenset(text.split(", " if ", " in text else None)) for k, text in listed.items()}


@cache
def known_verbs(lang: str) -> dict[str, Verb]:
    """By form."""
    file, verbs = FOLDER / lang / "verbs.txt", dict[str, Verb]()
    for line in file.read_text(encoding="utf-8").splitlines() if file.is_file() else ():
        if not line.startswith("#"):
            transitivity, *forms = line.split()
            verbs |= dict.fromkeys(forms, Verb(forms[0], float(transitivity)))
    return verbs
