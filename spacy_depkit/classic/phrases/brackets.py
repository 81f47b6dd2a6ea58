"""Reads Penn-style bracketed trees."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ...formats.text_files import display_name, read_lines
from ...util.errors import DepkitError
from .phrase import Phrase

TOKEN = re.compile(r"[()]|[^ \t\f\x1a()]+")
COMMENT = re.compile(r"\s*(#|%|;|\*x\*|<.*>\s*$)")
EMPTY_ELEMENT = "-NONE-"
WRAPPERS = ("", "ROOT", "TOP", "S1")
ESCAPES = {
    **{"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"},
    **{"\\/": "/", "\\*": "*"},
}
ESCAPE = re.compile("|".join(map(re.escape, ESCAPES)))
# The code that walks a tree is recursive.
MAX_DEPTH = 200


@dataclass
class OpenBracket:
    line: int
    label: str | None = None
    children: list[Phrase | str | None] = field(default_factory=list)


def read_brackets(path: str | Path, encoding: str | None = None) -> Iterator[Phrase]:
    """A file's trees, without empty elements, co-indices, or a bracket that only wraps the tree."""
    name = display_name(Path(path))
    stack: list[OpenBracket] = []
    for number, line in enumerate(read_lines(Path(path), encoding), 1):
        for token in TOKEN.findall(line) if stack or not COMMENT.match(line) else []:
            if token == "(":
                if stack and stack[-1].label is None:
                    stack[-1].label = ""
                if len(stack) == MAX_DEPTH:
                    raise unclosed(name, stack)
                stack.append(OpenBracket(number))
            elif not stack:
                cause = (
                    "unbalanced brackets: this ')' closes nothing"
                    if token == ")"
                    else f"'{token}' is outside any brackets"
                )
                raise DepkitError(f"{name}, line {number}: {cause}")
            elif token == ")":
                phrase = close(stack.pop(), name)
                if stack:
                    stack[-1].children.append(phrase)
                elif phrase:
                    yield unwrapped(phrase)
            elif stack[-1].label is None:
                stack[-1].label = token
            else:
                stack[-1].children.append(ESCAPE.sub(lambda found: ESCAPES[found[0]], token))
    if stack:
        raise unclosed(name, stack)


def unclosed(name: str, stack: list[OpenBracket]) -> DepkitError:
    limit = f", or is over {MAX_DEPTH} levels deep" if len(stack) == MAX_DEPTH else ""
    return DepkitError(
        f"{name}, line {stack[0].line}: unbalanced brackets: "
        f"the tree that opens here is never closed{limit}"
    )


def close(bracket: OpenBracket, name: str) -> Phrase | None:
    """None if the phrase has no words."""
    label, children = bracket.label or "", [child for child in bracket.children if child]
    words = [child for child in children if isinstance(child, str)]
    if words and len(words) < len(bracket.children):
        raise DepkitError(
            f"{name}, line {bracket.line}: '{words[0]}' stands beside a phrase, without a tag of "
            "its own. Are the brackets unbalanced?"
        )
    if label not in WRAPPERS and not bracket.children:
        raise DepkitError(f"{name}, line {bracket.line}: ({label}) needs both a tag and a word")
    if label == EMPTY_ELEMENT or not children:
        return None
    if words:
        return Phrase(label, (" ".join(words),))
    category, *tags = re.split(r"(?<=.)[-=]", label.partition("|")[0])
    return Phrase(category, tuple(children), tuple(t for t in tags if t and not t.isdigit()))


def unwrapped(tree: Phrase) -> Phrase:
    while (
        tree.category in WRAPPERS
        and len(tree.children) == 1
        and isinstance(tree.children[0], Phrase)
    ):
        tree = tree.children[0]
    return tree if tree.category else Phrase("TOP", tree.children)
