"""Learns what a treebank does at a mark, given whether letters or digits are beside it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from ...lang.rules import LETTER, Change, Rules, one_of
from .gold_texts import MIN_DOCUMENTS, Attempt, cuts

# One mark that touches a word, or the bare place where a number meets a letter.
MARK = re.compile(rf"(?<=\w)[^\w\s]|[^\w\s](?=\w)|(?<=\d)(?={LETTER})")
CLASSES = {"a": LETTER, "0": r"\d"}


class Context(NamedTuple):
    """Each side is "a" for a letter, "0" for a digit, or empty at the edge of a word."""

    left: str
    mark: str
    right: str

    @property
    def patterns(self) -> tuple[str, str, str]:
        mark = one_of([self.mark]) if self.mark else ""
        left = f"(?<={CLASSES[self.left]})" if self.left else rf"(?<!\w)(?<!{mark})"
        right = f"(?={CLASSES[self.right]})" if self.right else rf"(?!\w|{mark})"
        return left, mark, right


def learn_marks(attempts: Sequence[Attempt]) -> Iterator[Change]:
    """Where the tokenizer often errs, proposes the cuts that the treebank makes most."""
    usage: dict[Context, Counter] = defaultdict(Counter)
    missed = defaultdict(set)
    for gold, tokens in attempts:
        wanted, found = cuts(gold.words), cuts(tokens)
        for match in MARK.finditer(gold.text, 0, gold.end):
            start, end = match.span()
            left, right = gold.text[start - 1 : start], gold.text[end : end + 1]
            context = Context(class_of(left), match[0].replace("’", "'"), class_of(right))
            sides = start in wanted, end in wanted
            usage[context][sides] += 1
            if sides != (start in found, end in found):
                missed[context, sides].add(gold.document)
    for context, counts in sorted(usage.items()):
        ((sides, _),) = counts.most_common(1)
        if len(missed[context, sides]) >= MIN_DOCUMENTS and (context.left or context.right):
            change = partial(cut_at, context, *sides)
            yield Change(describe(context, *sides), change, "".join(context.patterns))


def class_of(character: str) -> str:
    return "a" if character.isalpha() else "0" if character.isdecimal() else ""


def describe(context: Context, before: bool, behind: bool) -> str:
    pieces = context.left, " " * before, context.mark, " " * behind, context.right
    return f'"{" ".join("".join(pieces).split())}"'


def cut_at(context: Context, before: bool, behind: bool, rules: Rules) -> Rules:
    left, mark, right = context.patterns
    pattern = left + mark + right
    if not context.left:
        return rules.splitting(prefix=pattern) if behind else rules.keeping(prefix=pattern)
    if not context.right:
        return rules.splitting(suffix=pattern) if before else rules.keeping(suffix=pattern)
    if before and behind:
        return rules.splitting(infix=pattern)
    places = f"(?={pattern})", f"(?<={CLASSES[context.left]}{mark}){right}"
    rules = rules.keeping(suffix="|".join(places), infix="|".join(places))
    return rules.splitting(infix=places[0] if before else places[1] if behind else "")
