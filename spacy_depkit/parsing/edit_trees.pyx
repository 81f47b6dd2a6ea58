"""spaCy's edit trees, flattened and indexed by the letters that they need, since every new word has
to try them all."""

cimport cython

import sys

from spacy.pipeline._edit_tree_internals.edit_trees import EditTrees
from spacy.strings import StringStore


cdef class Edit:
    cdef readonly Py_ssize_t number, min_length, ending
    cdef list steps

    def __cinit__(self, trees, strings, number, id_):
        root = trees[id_]
        self.number, self.steps = number, flatten(trees, strings, id_)
        self.min_length = root.get("prefix_len", 0) + root.get("suffix_len", 0)
        self.ending = sum([len(old) for _, stop, old, _ in self.steps if old and stop is None])

    def longest_need(self):
        """The place and the letters."""
        needs = [((start, stop), old) for start, stop, old, _ in self.steps if old is not None]
        return max(needs, key=lambda need: len(need[1]), default=((0, 0), ""))

    cdef str apply(self, str form):
        """None if it does not apply."""
        cdef str lemma = "", old, new, part
        if len(form) < self.min_length:
            return None
        for start, stop, old, new in self.steps:
            part = form[start:stop]
            if old is not None and part != old:
                return None
            lemma += part if old is None else new
        return lemma


cdef class EditTreeIndex:
    """Each of `edits` is a form and its lemma, and stands for their tree."""

    cdef list edits
    # Each tree's rank, by the place of the longest run of letters that it needs and then by those
    # letters. Trees that replace a longer ending rank first.
    cdef dict index
    cdef list ranked

    def __cinit__(self, edits):
        trees = EditTrees(strings := StringStore())
        self.edits = [Edit(trees, strings, i, trees.add(*edit)) for i, edit in enumerate(edits)]
        self.ranked, self.index = sorted(self.edits, key=lambda edit: -edit.ending), {}
        for rank, edit in enumerate(self.ranked):
            place, letters = edit.longest_need()
            self.index.setdefault(place, {}).setdefault(letters, []).append(rank)

    @cython.boundscheck(True)
    def apply(self, Py_ssize_t number, str form):
        """The form itself, if the tree would leave nothing of it."""
        return (<Edit>self.edits[number]).apply(form) or form

    def apply_all(self, str form):
        """The number and result of each tree that applies to the form, most specific first."""
        cdef list ranks = [], found = []
        cdef dict by_letters
        cdef Edit edit
        for (start, stop), by_letters in self.index.items():
            ranks += by_letters.get(form[start:stop], ())
        ranks.sort()
        for rank in ranks:
            edit = self.ranked[rank]
            if (lemma := edit.apply(form)) is not None:
                found.append((edit.number, lemma))
        return found


def flatten(trees, strings, id_, start=0, stop=None):
    """The tree's steps on `word[start:stop]`: where each starts and stops, the letters that it
    needs there, and those that it writes. One that needs None copies the word's own."""
    node = trees[id_] if id_ < len(trees) else {}
    if "orig" in node:
        return [(start, stop, strings[node["orig"]], strings[node["subst"]])]
    if not node:
        return []
    before, after = node["prefix_len"], node["suffix_len"]
    middle = (stop or 0) - after if after else stop
    return [
        *flatten(trees, strings, node["prefix_tree"], start, start + before),
        (start + before, middle, None, None),
        *flatten(trees, strings, node["suffix_tree"], sys.maxsize if middle is None else middle, stop),
    ]
