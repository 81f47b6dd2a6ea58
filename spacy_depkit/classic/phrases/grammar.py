"""A probabilistic context-free grammar."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...util.errors import DepkitError
from .cky import Chart, Derivation, Rules
from .phrase import Phrase

START = "TOP"
TOKEN = re.compile(r"""(?P<word>'[^'\s][^']*'|"[^"]+")|\[(?P<weight>[^\]]*)\]|\||[^\s|\[]+|\S""")


class Word(NamedTuple):
    text: str


# Stands for every word that the grammar lacks.
OTHER = Word("<other>")
# A category, and what it may consist of.
Rule = tuple[str, tuple[str | Word, ...]]


class Grammar:
    """Each category's rules get probabilities in proportion to their `weights`."""

    def __init__(self, weights: Mapping[Rule, float], start: str) -> None:
        totals: dict[str, float] = defaultdict(float)
        for (category, _), weight in weights.items():
            totals[category] += weight
        used = {start, *(part for _, parts in weights for part in parts if isinstance(part, str))}
        if missing := sorted(used - set(totals)):
            raise DepkitError(f"The grammar has no rule for {missing[0]}. Words go in quotes.")
        self.start = start
        self.rules = {rule: weight / totals[rule[0]] for rule, weight in weights.items()}
        self._numbers: dict[Hashable, int] = {}
        short = {self._numbered(rule): score for rule, score in binarised(self.rules)}
        self._symbols = list(self._numbers)
        self._unary, self._binary = (
            Rules(
                np.array([rule for rule in short if len(rule) == n], np.intp).reshape(-1, n).T,
                np.array([score for rule, score in short.items() if len(rule) == n]),
            )
            for n in (2, 3)
        )

    @classmethod
    def from_text(cls, text: str) -> "Grammar":
        """Read lines like `NP -> Det N [0.8] | 'it' [0.2]`. The first category is the start."""
        weights: dict[Rule, float] = defaultdict(float)
        for number, line in enumerate(text.lstrip("\ufeff").splitlines(), 1):
            if line.strip() and not line.lstrip().startswith("#"):
                try:
                    for rule, weight in read_rules(line):
                        weights[rule] += weight
                except ValueError as error:
                    raise DepkitError(f"Grammar, line {number}: {error}") from error
        if not weights:
            raise DepkitError("The grammar has no rules.")
        return cls(weights, next(iter(weights))[0])

    @classmethod
    def from_trees(cls, trees: Iterable[Phrase], *, open_vocabulary: bool = False) -> "Grammar":
        """Count the trees' rules, without function tags, under the start symbol TOP.

        With `open_vocabulary`, a new word may take the tags of the words that were seen once.
        """
        counts: Counter[Rule] = Counter()
        for tree in trees:
            top = tree if tree.category == START else Phrase(START, (tree,))
            for phrase in top.phrases():
                below = (Word(c) if isinstance(c, str) else c.category for c in phrase.children)
                counts[phrase.category, tuple(below)] += 1
        for (category, parts), count in list(counts.items()) if open_vocabulary else []:
            if count == 1 and isinstance(parts[0], Word):
                counts[category, (OTHER,)] += 1
        return cls(counts, START)

    def recognizes(self, words: Sequence[str]) -> bool:
        return self.parse(words) is not None

    def parse(self, words: Sequence[str]) -> tuple[Phrase, float] | None:
        """The likeliest tree and its log probability, or None if the grammar has no tree."""
        if isinstance(words, str):
            raise DepkitError("Give the sentence as a list of words.")
        # They may be spaCy's tokens.
        words = list(map(str, words))
        numbers = [self._numbers.get(Word(word), self._numbers.get(OTHER, -1)) for word in words]
        if min(numbers, default=-1) < 0:
            return None
        chart, start = (
            Chart(len(self._symbols), self._unary, self._binary, numbers),
            self._numbers[self.start],
        )
        if (score := float(chart.best[0, len(words)][start])) == -math.inf:
            return None
        (tree,) = self._unbinarised(chart.derivation(start, 0, len(words)), iter(words))
        assert isinstance(tree, Phrase)
        return tree, score

    def _numbered(self, symbols: tuple[Hashable, ...]) -> tuple[int, ...]:
        return tuple(self._numbers.setdefault(symbol, len(self._numbers)) for symbol in symbols)

    def _unbinarised(self, derivation: Derivation, words: Iterator[str]) -> list[Phrase | str]:
        symbol, below = self._symbols[derivation[0]], derivation[1]
        if isinstance(symbol, Word):
            return [next(words)]
        children = [child for part in below for child in self._unbinarised(part, words)]
        return [Phrase(symbol, tuple(children))] if isinstance(symbol, str) else children


def binarised(rules: Mapping[Rule, float]) -> Iterator[tuple[tuple[Hashable, ...], float]]:
    """Rules of one or two children. A tuple is a symbol for exactly that sequence."""
    for (category, parts), probability in rules.items():
        parent: Hashable = category
        score = math.log(probability)
        while len(parts) > 2:
            yield (parent, parts[0], parts[1:]), score
            parent, parts, score = parts[1:], parts[1:], 0.0
        yield (parent, *parts), score


def read_rules(line: str) -> Iterator[tuple[Rule, float]]:
    left, arrow, right = line.replace("→", "->").partition("->")
    if not arrow or len(left.split()) != 1:
        raise ValueError("a rule is one category, an arrow, and its parts, as in S -> NP VP")
    parts: list[str | Word] = []
    weight = 1.0
    for token in TOKEN.finditer(f"{right} |"):
        if token["weight"] is not None:
            if not 0 < (weight := float(token["weight"])) < math.inf:
                raise ValueError(f"the weight {token[0]} is not a positive number")
        elif token[0] != "|":
            parts.append(Word(token[0][1:-1]) if token["word"] else token[0])
        elif not parts:
            raise ValueError("a rule needs at least one part after the arrow")
        else:
            yield (left.strip(), tuple(parts)), weight
            parts, weight = [], 1.0
