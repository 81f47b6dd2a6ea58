"""spaCy's edit trees, indexed by the letters that they need, since a misfit is slow to try."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from spacy.pipeline._edit_tree_internals.edit_trees import EditTrees
from spacy.strings import StringStore


class Letters(NamedTuple):
    """A word has them if `word[start:stop] == text`."""

    start: int
    stop: int | None
    text: str


class IndexedTree(NamedTuple):
    # Trees that replace a longer ending sort first.
    generality: int
    number: int
    id: int
    min_length: int
    needs: list[Letters]


class EditTreeIndex:
    """Each of `edits` is a form and its lemma, and stands for their tree."""

    def __init__(self, edits: Sequence[Sequence[str]]) -> None:
        self.trees = EditTrees(strings := StringStore())
        # By the place of the longest run of letters that a tree needs, and then by those letters.
        self.index: dict[tuple[int, int | None], dict[str, list[IndexedTree]]] = defaultdict(dict)
        for number, (form, lemma) in enumerate(edits):
            root = self.trees[id_ := self.trees.add(form, lemma)]
            needs = sorted(
                needed_letters(self.trees, strings, id_), key=lambda letters: len(letters.text)
            )
            ending = "".join(letters.text for letters in needs if letters.stop is None)
            start, stop, text = needs.pop() if needs else (0, 0, "")
            min_length = root.get("prefix_len", 0) + root.get("suffix_len", 0)
            tree = IndexedTree(-len(ending), number, id_, min_length, needs)
            self.index[start, stop].setdefault(text, []).append(tree)

    def apply_all(self, form: str) -> Iterator[tuple[int, str]]:
        """The number and result of each tree that applies to the form, most specific first."""
        found = (by_text.get(form[a:b], ()) for (a, b), by_text in self.index.items())
        for _, number, id_, min_length, needs in sorted(tree for trees in found for tree in trees):
            if len(form) >= min_length and all(form[a:b] == text for a, b, text in needs):
                yield number, self.trees.apply(id_, form)


def needed_letters(
    trees: EditTrees, strings: StringStore, id_: int, start: int = 0, stop: int | None = None
) -> Iterator[Letters]:
    """What the tree replaces when it is applied to `word[start:stop]`."""
    node = trees[id_] if id_ < len(trees) else {}
    if "orig" in node:
        yield Letters(start, stop, strings[node["orig"]])
    if before := node.get("prefix_len"):
        yield from needed_letters(trees, strings, node["prefix_tree"], start, start + before)
    if after := node.get("suffix_len"):
        yield from needed_letters(trees, strings, node["suffix_tree"], (stop or 0) - after, stop)
