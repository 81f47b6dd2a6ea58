"""Viterbi CKY over numbered symbols, with binary and unary rules."""

from typing import NamedTuple

import numpy as np

from ...util.arrays import UNKNOWN, Floats, Ints

# A symbol, with the derivations below it. A word has none.
Derivation = tuple[int, list["Derivation"]]


class Rules(NamedTuple):
    """Rules of one length: a row for the parents and one for each child, and log probabilities."""

    symbols: Ints
    scores: Floats


class Chart:
    """`best[start, end][symbol]` is the log probability of its best derivation of those words."""

    def __init__(self, n_symbols: int, unary: Rules, binary: Rules, words: list[int]) -> None:
        self.unary, self.binary, n = unary, binary, len(words)
        self.best: dict[tuple[int, int], Floats] = {}
        # The child under a symbol whose best derivation starts with a unary rule.
        self.only_child: dict[tuple[int, int], Ints] = {}
        for width in range(1, n + 1):
            for start in range(n - width + 1):
                cell = np.full(n_symbols, -np.inf)
                if width == 1:
                    cell[words[start]] = 0
                else:
                    scores = self._binary_scores(start, start + width, slice(None)).max(axis=0)
                    np.maximum.at(cell, binary.symbols[0], scores)
                self.best[start, start + width] = cell
                self.only_child[start, start + width] = self._add_unary(cell)

    def derivation(self, symbol: int, start: int, end: int) -> Derivation:
        if (child := int(self.only_child[start, end][symbol])) != UNKNOWN:
            return symbol, [self.derivation(child, start, end)]
        if end - start == 1:
            return symbol, []
        rules = np.flatnonzero(self.binary.symbols[0] == symbol)
        split, rule = divmod(int(self._binary_scores(start, end, rules).argmax()), len(rules))
        middle, (_, left, right) = start + 1 + split, self.binary.symbols[:, rules[rule]].tolist()
        return symbol, [self.derivation(left, start, middle), self.derivation(right, middle, end)]

    def _binary_scores(self, start: int, end: int, rules: slice | Ints) -> Floats:
        """A row for each place at which to split the span, and a column for each rule."""
        _, left, right = self.binary.symbols[:, rules]
        middles = range(start + 1, end)
        parts = [self.best[start, m][left] + self.best[m, end][right] for m in middles]
        return np.array(parts) + self.binary.scores[rules]

    def _add_unary(self, cell: Floats) -> Ints:
        """No cycle of rules has a probability above one, so the gains come to an end."""
        (parents, children), only_child = self.unary.symbols, np.full(len(cell), UNKNOWN, np.int32)
        while len(gaining := np.flatnonzero(cell[children] + self.unary.scores > cell[parents])):
            for rule in gaining.tolist():
                parent, child = parents[rule], children[rule]
                if (score := cell[child] + self.unary.scores[rule]) > cell[parent]:
                    cell[parent], only_child[parent] = score, child
        return only_child
