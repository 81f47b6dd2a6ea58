"""The notation of feature templates, and its translation into tables for the extractor."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import srsly
from spacy.strings import get_string_id

from ...util.arrays import Ints
from ...util.errors import DepkitError, check_choice
from .features import KINDS, MAX_ATOMS
from .word_table import COLUMNS

# The words that each kind of decision is about, and then its numbers, in the order in which its
# scorer lists them.
STATE_WORDS = "s0 s1 s2 b0 b1 b2 b3 s0l s0l2 s0r s0r2 s1l s1l2 s1r s1r2 b0l b0l2"
WORDS = {
    **dict.fromkeys(("guess", "pos", "morph", "start"), "word"),
    "moves": STATE_WORDS,
    "arcs": "dep head",
    "siblings": "dep head sibling",
    "grandparents": "dep head grandparent",
    "labels": "dep head grandparent left1 left2 right1 inner outer head_left head_near",
}
NUMBERS = {"moves": "s0_lefts s0_rights s1_rights b0_lefts s0_attached s0_awaits"}
RELATIONS = ("distance", "direction", "between", "guided", "count")

PLACE = r"(\w+)(?:\[([-+]?\d{1,2})\])?"
ATTRIBUTE = re.compile(rf"{PLACE}\.(\w+)")
RELATION = re.compile(rf"(\w+)\({PLACE},{PLACE}(?:,([1-5]))?\)")
ALTERNATIVES = re.compile(r"\{([^{}]*)\}")
NEEDS_BASE_PARSE = re.compile(r"guide|_awaits")
NEEDS_COUNTS = re.compile(r"count\(")


class Program(NamedTuple):
    """An atom is a row of: its kind, a role and an offset twice, and a column or a distance.
    A template is a row of atoms' numbers, where 0 is none."""

    atoms: Ints
    salts: Ints
    templates: Ints
    n_roles: int


@cache
def built_in_templates() -> dict[str, list[str]]:
    return srsly.read_yaml(Path(__file__).with_name("templates.yml"))


def expand(template: str) -> Iterator[str]:
    """`a.{x,y}` stands for `a.x` and `a.y`."""
    found = ALTERNATIVES.search(template)
    if not found:
        yield " ".join(template.split())
        return
    for choice in found[1].split(","):
        yield from expand(template[: found.start()] + choice.strip() + template[found.end() :])


@lru_cache(64)
def compile_templates(decision: str, templates: tuple[str, ...]) -> Program:
    rows = [row.split() for template in templates for row in expand(template)]
    names = list(dict.fromkeys(name for row in rows for name in row))
    atoms = [(KINDS.index("nothing"), 0, 0, 0, 0, 0)] + [parse_atom(decision, n) for n in names]
    numbered = list(dict.fromkeys(tuple(sorted({names.index(n) + 1 for n in row})) for row in rows))
    for row in rows:
        if not 0 < len(row) <= MAX_ATOMS or sum(name.startswith("between(") for name in row) > 1:
            raise DepkitError(
                f"The template '{' '.join(row)}' must have from 1 to {MAX_ATOMS} parts, "
                "and at most one `between`."
            )
    padded = [row + (0,) * (MAX_ATOMS - len(row)) for row in numbered]
    return Program(
        np.array(atoms, dtype=np.intc),
        np.array([0] + [get_string_id(f"{decision} {name}") for name in names], dtype=np.uint64),
        np.array(padded, dtype=np.intc).reshape(-1, MAX_ATOMS),
        len(WORDS[decision].split() + NUMBERS.get(decision, "").split()),
    )


def parse_atom(decision: str, text: str) -> Sequence[int]:
    words, numbers = WORDS[decision].split(), NUMBERS.get(decision, "").split()

    def place(role: str, offset: str | None) -> tuple[int, int]:
        check_choice(f"word in the {decision} feature '{text}':", role, words)
        return words.index(role), int(offset or 0)

    if text in numbers:
        return KINDS.index("number"), len(words) + numbers.index(text), 0, 0, 0, 0
    if found := ATTRIBUTE.fullmatch(text):
        check_choice(f"attribute in the {decision} feature '{text}':", found[3], COLUMNS)
        return KINDS.index("attribute"), *place(found[1], found[2]), 0, 0, COLUMNS.index(found[3])
    if found := RELATION.fullmatch(text):
        check_choice(f"relation in the {decision} feature '{text}':", found[1], RELATIONS)
        places = *place(found[2], found[3]), *place(found[4], found[5])
        return KINDS.index(found[1]), *places, int(found[6] or 0)
    raise DepkitError(
        f"Cannot read the {decision} feature '{text}'. Write it like {words[0]}.form, "
        f"{words[0]}[-1].pos or distance({words[0]},{words[-1]})."
    )
