"""Tables that say which child heads a phrase."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...formats.text_files import read_lines
from ...util.errors import DepkitError
from .phrase import Phrase

ENGLISH = Path(__file__).with_name("english_heads.txt")
PUNCTUATION = {",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP", "PU", "PUNCT"}
CONJUNCTIONS = {"CC", "CONJP"}


class HeadRule(NamedTuple):
    """For each group in turn, look for a child that matches any of its patterns."""

    from_right: bool
    groups: list[list[str]]
    # If there are any, the rule holds only for a phrase that has one of these as a child.
    words: set[str]


class HeadRules:
    def __init__(self, path: Path = ENGLISH, encoding: str | None = None) -> None:
        self.rules: dict[str, list[HeadRule]] = defaultdict(list)
        for number, line in enumerate(read_lines(path, encoding), 1):
            if not line.strip() or line.lstrip().startswith("#"):
                continue
            rule, _, words = " ".join(line.split()).partition(" if ")
            category, direction, patterns = [*rule.split(" ", 2), "", ""][:3]
            if direction not in ("left", "right"):
                raise DepkitError(
                    f"{path}, line {number}: a head rule is a category, 'left' or 'right', and the "
                    "children to look for, as in: NP right NN NNS | NP"
                )
            groups = [group.split() for group in patterns.split("|")]
            self.rules[category].append(HeadRule(direction == "right", groups, set(words.split())))
        if not self.rules:
            raise DepkitError(f"{path} holds no head rule.")

    def head_of(self, category: str, children: Sequence[Phrase]) -> int:
        """Of coordinated children, the first is the head."""
        places = [i for i, child in enumerate(children) if child.category not in PUNCTUATION]
        conjunction = next((i for i in places[1:-1] if children[i].category in CONJUNCTIONS), None)
        places = [i for i in places if conjunction is None or i < conjunction] or [0]
        head = self._search(category, children, places)
        while (
            conjunction
            and head > 1
            and children[head - 1].category == ","
            and children[head - 2].category[:2] == children[head].category[:2]
        ):
            head -= 2
        return head

    def _search(self, category: str, children: Sequence[Phrase], places: list[int]) -> int:
        rules = self.rules.get(category) or self.rules.get("*") or [HeadRule(False, [], set())]
        words = {
            child.children[0].lower() for child in children if isinstance(child.children[0], str)
        }
        for rule in rules:
            for group in rule.groups if not rule.words or rule.words & words else []:
                for i in places[:: -1 if rule.from_right else 1]:
                    if any(matches(children[i], pattern) for pattern in group):
                        return i
        return places[-1 if rules[0].from_right else 0]


def matches(phrase: Phrase, pattern: str) -> bool:
    """A pattern is a category, a function tag such as `-SBJ`, or both. `*` matches any phrase."""
    category, *functions = pattern.split("-")
    return pattern in ("*", phrase.category) or (
        bool(functions)
        and category in ("", phrase.category)
        and set(functions) <= set(phrase.functions)
    )
