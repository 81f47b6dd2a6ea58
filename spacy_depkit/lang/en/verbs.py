"""The verbs of EWT, with how often each has an object."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

VERBS = Path(__file__).with_name("verbs.txt")


class Verb(NamedTuple):
    lemma: str
    # The share of its uses in which it has an object. Little evidence makes for a low one.
    transitivity: float


@cache
def known_verbs() -> dict[str, Verb]:
    """By form."""
    verbs: dict[str, Verb] = {}
    for line in VERBS.read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            transitivity, *forms = line.split()
            verbs |= dict.fromkeys(forms, Verb(forms[0], float(transitivity)))
    return verbs
