"""Lemmas from edit trees. A tree rewrites the lower-cased word, and its case is chosen apart."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

import numpy as np
from spacy.pipeline._edit_tree_internals.edit_trees import EditTrees
from spacy.strings import StringStore

from ..arrays import UNKNOWN, Floats, Ints, run_argmax
from ..caches import MAX_ENTRIES
from ..models.softmax import cross_entropy, run_cross_entropy
from ..models.typography import plain_typography
from .edit_trees import EditTreeIndex, needed_letters

MAX_TREES = 1000
# By the letters that a tree needs, the forms that it must be seen on. A rare tree that would apply
# to almost any word mends a typing error.
MIN_FORMS, RARE = {0: 20, 1: 4}, 20
MAX_KNOWN_LEMMAS = 30_000
# The log odds by which a lemma from the training data is preferred. Tuned on Hungarian dev.
KNOWN_BONUS = 6.0
# Longer tokens are addresses and the like, and finding a tree takes quadratic time.
MAX_LENGTH = 40


def in_forms_case(form: str, lemma: str) -> str:
    """The lemma with the form's own letters for as long as the two agree."""
    shared = len(list(takewhile(bool, map(str.__eq__, form.lower(), lemma))))
    return form if form.lower() == lemma else form[:shared] + lemma[shared:]


CASINGS: list[Callable[[str, str], str]] = [
    lambda form, lemma: lemma,
    in_forms_case,
    lambda form, lemma: lemma.capitalize(),
    lambda form, lemma: lemma.upper(),
]


class Candidates(NamedTuple):
    """The trees that apply to a word, what each makes of it, and what each adds to its score."""

    classes: list[int]
    lemmas: list[str]
    bonuses: list[float]


class Lemmatizer:
    """Each of `edits` is a form and its lemma, and stands for their tree. The first tree changes
    nothing, so every word has one. Scores are for the trees and then for the CASINGS."""

    def __init__(self, edits: Sequence[Sequence[str]], known: Sequence[str]) -> None:
        self.edits, self.known = edits, frozenset(known)
        self.n_outputs = len(edits) + len(CASINGS) if edits else 0
        self.trees = EditTreeIndex(edits)
        self.candidates = lru_cache(MAX_ENTRIES)(self._find_candidates)

    def __reduce__(self) -> tuple[Any, ...]:
        return Lemmatizer, (self.edits, self.known)

    def predict(self, forms: Sequence[str], scores: Floats) -> list[str]:
        if not self.edits:
            return [""] * len(forms)
        found, cells, counts = self._lay_out(forms)
        bonuses = [bonus for word in found for bonus in word.bonuses]
        best = run_argmax(scores[cells] + bonuses, counts).tolist()
        casings = scores[:, len(self.edits) :].argmax(axis=1).tolist()
        return [
            CASINGS[casing](form, word.lemmas[choice])
            for form, word, choice, casing in zip(forms, found, best, casings, strict=True)
        ]

    def get_loss(
        self, forms: Sequence[str], lemmas: Sequence[str], scores: Floats
    ) -> tuple[float, Floats]:
        """A word chooses among the trees that apply to it. An empty lemma teaches nothing."""
        gradient = np.zeros_like(scores)
        if not self.edits:
            return 0.0, gradient
        found, cells, counts = self._lay_out(forms)
        choices, casings = np.array(list(map(right_classes, forms, lemmas, found))).T
        tree_loss, gradient[cells] = run_cross_entropy(scores[cells], counts, choices)
        cased = np.s_[:, len(self.edits) :]
        casing_loss, gradient[cased] = cross_entropy(scores[cased], casings)
        return tree_loss + casing_loss, gradient

    def _lay_out(self, forms: Sequence[str]) -> tuple[list[Candidates], tuple[Ints, Ints], Ints]:
        """The words' candidates, the cells of their scores, and how many each word has."""
        found = list(map(self.candidates, forms))
        counts = np.array([len(word.classes) for word in found])
        columns = np.array([class_ for word in found for class_ in word.classes])
        return found, (np.repeat(np.arange(len(found)), counts), columns), counts

    def _find_candidates(self, form: str) -> Candidates:
        plain = plain_form(form)
        classes = {plain: 0}
        for class_, lemma in self.trees.apply_all(plain):
            # Of two trees with one result, the more specific stands for it.
            classes.setdefault(lemma or plain, class_)
        bonuses = [KNOWN_BONUS * (lemma in self.known) for lemma in classes]
        return Candidates(list(classes.values()), list(classes), bonuses)


def plain_form(form: str) -> str:
    return plain_typography(form).lower()


def right_classes(form: str, lemma: str, found: Candidates) -> tuple[int, int]:
    """The place of the lemma among the candidates, and its casing."""
    plain = plain_form(lemma)
    casings = (i for i, casing in enumerate(CASINGS) if lemma and casing(form, plain) == lemma)
    return found.lemmas.index(plain) if plain in found.lemmas else UNKNOWN, next(casings, UNKNOWN)


def collect_edits(forms: Iterable[str], lemmas: Iterable[str]) -> tuple[list[list[str]], list[str]]:
    """The arguments of a Lemmatizer: the commonest trees and lemmas. None if there is no lemma."""
    trees = EditTrees(strings := StringStore())
    examples = {(identity := trees.add("a", "a")): ["a", "a"]}
    tree_counts: Counter[int] = Counter()
    lemma_counts: Counter[str] = Counter()
    n_forms: Counter[int] = Counter()
    for pair, count in Counter(zip(forms, lemmas, strict=True)).items():
        if pair[1] and max(map(len, pair)) <= MAX_LENGTH:
            form, lemma = map(plain_form, pair)
            examples.setdefault(tree := trees.add(form, lemma), [form, lemma])
            tree_counts[tree] += count * (tree != identity)
            n_forms[tree] += 1
            lemma_counts[lemma] += count * lemma.isalpha()
    if not tree_counts:
        return [], []
    for tree in tree_counts:
        n_letters = sum(len(letters.text) for letters in needed_letters(trees, strings, tree))
        if n_forms[tree] < MIN_FORMS.get(n_letters, 1) and tree_counts[tree] < RARE:
            tree_counts[tree] = 0
    commonest = [identity, *(tree for tree, _ in (+tree_counts).most_common(MAX_TREES))]
    known = sorted(lemma for lemma, _ in (+lemma_counts).most_common(MAX_KNOWN_LEMMAS))
    return [examples[tree] for tree in commonest], known
