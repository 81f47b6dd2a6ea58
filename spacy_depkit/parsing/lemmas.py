"""Lemmas from edit trees. A tree rewrites the lower-cased word, and its case is chosen apart."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

import numpy as np
from spacy.pipeline._edit_tree_internals.edit_trees import EditTrees
from spacy.strings import StringStore

from ..arrays import UNKNOWN, Floats, Ints, run_argmax
from ..models.softmax import cross_entropy, run_cross_entropy
from ..models.typography import plain_typography

MAX_TREES = 1000
MAX_KNOWN_LEMMAS = 30_000
# The log odds by which a lemma from the training data is preferred. Tuned on Hungarian dev.
KNOWN_BONUS = 3.0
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
        self.strings = StringStore()
        self.trees = EditTrees(self.strings)
        self.by_ending: dict[str, list[tuple[int, int]]] = defaultdict(list)
        for class_, (form, lemma) in enumerate(edits):
            tree = self.trees.add(form, lemma)
            self.by_ending[self._ending(tree)].append((class_, tree))
        self.longest_ending = max(map(len, self.by_ending), default=0)
        self.candidates = lru_cache(20_000)(self._find_candidates)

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
        found = Candidates([0], [plain], [KNOWN_BONUS * (plain in self.known)])
        # Longest ending first: of two trees with one result, the more specific is kept.
        for start in range(max(len(plain) - self.longest_ending, 0), len(plain) + 1):
            for class_, tree in self.by_ending.get(plain[start:], ()):
                if (lemma := self.trees.apply(tree, plain)) and lemma not in found.lemmas:
                    found.classes.append(class_)
                    found.lemmas.append(lemma)
                    found.bonuses.append(KNOWN_BONUS * (lemma in self.known))
        return found

    def _ending(self, tree: int) -> str:
        """What a word has to end in for the tree to apply."""
        node = self.trees[tree]
        if "orig" in node:
            return self.strings[node["orig"]]
        return self._ending(node["suffix_tree"]) if node["suffix_tree"] < len(self.trees) else ""


def plain_form(form: str) -> str:
    return plain_typography(form).lower()


def right_classes(form: str, lemma: str, found: Candidates) -> tuple[int, int]:
    """The place of the lemma among the candidates, and its casing."""
    plain = plain_form(lemma)
    casings = (i for i, casing in enumerate(CASINGS) if lemma and casing(form, plain) == lemma)
    return found.lemmas.index(plain) if plain in found.lemmas else UNKNOWN, next(casings, UNKNOWN)


def collect_edits(forms: Iterable[str], lemmas: Iterable[str]) -> tuple[list[list[str]], list[str]]:
    """The arguments of a Lemmatizer: the commonest trees and lemmas. None if there is no lemma."""
    trees = EditTrees(StringStore())
    examples = {(identity := trees.add("a", "a")): ["a", "a"]}
    tree_counts: Counter[int] = Counter()
    lemma_counts: Counter[str] = Counter()
    for pair, count in Counter(zip(forms, lemmas, strict=True)).items():
        if pair[1] and max(map(len, pair)) <= MAX_LENGTH:
            form, lemma = map(plain_form, pair)
            examples.setdefault(tree := trees.add(form, lemma), [form, lemma])
            tree_counts[tree] += count * (tree != identity)
            lemma_counts[lemma] += count * lemma.isalpha()
    if not tree_counts:
        return [], []
    commonest = [identity, *(tree for tree, _ in (+tree_counts).most_common(MAX_TREES))]
    known = sorted(lemma for lemma, _ in (+lemma_counts).most_common(MAX_KNOWN_LEMMAS))
    return [examples[tree] for tree in commonest], known
