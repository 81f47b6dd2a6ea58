"""Questions about a given tree. A head may be UNKNOWN, as in partial annotation."""

from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np

from ..util.arrays import UNKNOWN, Bools, Ints


def find_cycle(heads: Sequence[int]) -> list[int]:
    """The words of one cycle, or an empty list. A root's arc to itself is no cycle."""
    visited_from = [UNKNOWN] * len(heads)
    for start in range(len(heads)):
        word, path = start, []
        while word != UNKNOWN and visited_from[word] == UNKNOWN:
            visited_from[word] = start
            path.append(word)
            word = heads[word]
        if word in path[:-1]:
            return path[path.index(word) :]
    return []


def is_tree(heads: Ints) -> bool:
    """Whether every word has a head, and all of them lead to one root."""
    if heads.ndim != 1 or not len(heads) or heads.min() < 0 or heads.max() >= len(heads):
        return False
    tops = roots_above(heads)
    return bool((tops == tops[0]).all() and heads[tops[0]] == tops[0])


def is_projective_tree(heads: Ints) -> bool:
    """Whether the heads form a tree without crossing arcs. It is quicker than asking in turn."""
    head_of = heads.tolist()
    awaited = Counter(head for word, head in enumerate(head_of) if head != word)
    stack: list[int] = []
    for word in range(len(head_of)):
        stack.append(word)
        while len(stack) > 1:
            lower, upper = stack[-2:] if head_of[stack[-2]] == stack[-1] else stack[:-3:-1]
            if head_of[lower] != upper or awaited[lower]:
                break
            awaited[upper] -= 1
            stack[-2:] = [upper]
    return len(stack) == 1 and head_of[stack[0]] == stack[0]


def depths(heads: Ints) -> Ints:
    """How many arcs lie above each word."""
    words = np.arange(len(heads))
    above = np.where(heads == UNKNOWN, words, heads)
    found = (above != words).astype(np.intp)
    for _ in range(len(heads).bit_length()):
        found, above = found + found[above], above[above]
    return found


def roots_above(heads: Ints) -> Ints:
    """The root of each word's tree, in a forest whose heads are all known."""
    for _ in range(len(heads).bit_length()):
        heads = heads[heads]
    return heads


def tree_starts(heads: Ints) -> Bools:
    """Which words are the first of a tree, in a forest of trees that stand side by side."""
    roots, starts = roots_above(heads), np.ones(len(heads), dtype=bool)
    starts[1:] = roots[1:] != roots[:-1]
    return starts


def subtrees(heads: Ints) -> list[list[int]]:
    """Each word with all its descendants."""
    found = [[word] for word in range(len(heads))]
    for word in np.argsort(-depths(heads)).tolist():
        if heads[word] not in (word, UNKNOWN):
            found[heads[word]] += found[word]
    return found


def path_between(head_of: Callable[[int], int], first: int, last: int) -> list[int] | None:
    """The words whose arcs lead from one word to another, or None if no path joins them."""
    chains = [[first], [last]]
    for chain in chains:
        while (head := head_of(chain[-1])) not in chain:
            chain.append(head)
    shared = set(chains[0]) & set(chains[1])
    return [word for chain in chains for word in chain if word not in shared] if shared else None


def children(heads: Ints) -> list[list[int]]:
    """Each word's dependents, left to right."""
    found: list[list[int]] = [[] for _ in heads]
    for word, head in enumerate(np.asarray(heads).tolist()):
        if head not in (word, UNKNOWN):
            found[head].append(word)
    return found


def crossing_arcs(heads: Ints) -> Bools:
    """Which words' arcs are non-projective: they pass over a word that is not below their head."""
    heads = np.asarray(heads)
    below = [set(words) for words in subtrees(heads)]
    arcs = enumerate(heads.tolist())
    return np.array(
        [not below[head].issuperset(range(min(word, head), max(word, head))) for word, head in arcs]
    )


def projective_ranks(heads: Ints) -> Ints:
    """Each word's place in the nearest order of the words in which no arcs cross."""
    dependents, order = children(heads), []
    pending = [(word, False) for word, head in enumerate(heads) if word == head]
    while pending:
        word, is_expanded = pending.pop()
        if is_expanded:
            order.append(word)
        else:
            pending += sorted([(word, True), *((d, False) for d in dependents[word])], reverse=True)
    return np.argsort(order)
