"""Lemmas of lower-cased words, from a lexicon or else from edit trees. Case is chosen apart."""

import re
import struct
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import takewhile
from typing import Any

import numpy as np
from spacy.pipeline._edit_tree_internals.edit_trees import EditTrees
from spacy.strings import StringStore

from ..lang import language_data
from ..lang.typography import plain_typography
from ..models.rows import best_among
from ..models.softmax import cross_entropy, run_cross_entropy
from ..util.arrays import UNKNOWN, Floats, Ints
from ..util.caches import MAX_ENTRIES
from .edit_trees import EditTreeIndex, flatten
from .lexicon import NO_LEXICON, Lexicon, WordTags, plain_form

MAX_TREES, N_SHARED_EDITS = 1000, 1024
# By the letters that a tree needs, the forms that it must be seen on. A rare tree that would apply
# to almost any word mends a typing error.
MIN_FORMS, RARE = {0: 20, 1: 4}, 20
MAX_KNOWN_LEMMAS = 30_000
# A lemma from the training data is preferred by one in log odds for each letter, up to this, since
# a short one is met by chance. A compound with an unknown part loses the second. Tuned on dev sets.
KNOWN_BONUS, UNKNOWN_PART = 6, 3
# Some treebanks mark a lemma's parts, as in "oppi#laitos" and "먹+었+다".
JOINT = re.compile(r"(?<=\w)[#+_](?=\w)")
SET_OFF_ENDING = re.compile(r"(?<=\w\w)[':][^\W\d]+$")
# Longer tokens are addresses and the like, and finding a tree takes quadratic time.
MAX_LENGTH = 40
# A tree that applies to a word, and what it adds to its score.
CANDIDATE = np.dtype([("tree", np.intc), ("bonus", np.float32)])


def in_forms_case(form: str, lemma: str) -> str:
    """The lemma with the form's own letters for as long as the two agree."""
    plain = plain_typography(form)
    shared = len(list(takewhile(bool, map(str.__eq__, plain.lower(), lemma))))
    return form if plain.lower() == lemma else plain[:shared] + lemma[shared:]


def without_dangling_mark(lemma: str, form: str) -> str:
    """An ending goes with its mark, and wholly, in "EU:s" and "İstanbul'dan"."""
    stem = SET_OFF_ENDING.sub("", form)
    return stem if len(stem) < len(lemma) < len(form) and form.startswith(lemma) else lemma


CASINGS: list[Callable[[str, str], str]] = [
    lambda form, lemma: lemma,
    in_forms_case,
    lambda form, lemma: lemma.capitalize(),
    lambda form, lemma: lemma.upper(),
]


class Lemmatizer:
    """Each of `edits` is a form and its lemma, and stands for their tree. The first tree changes
    nothing, so every word has one. Scores are for the trees and then for the CASINGS."""

    def __init__(
        self, edits: Sequence[Sequence[str]], known: Sequence[str], lexicon: Lexicon = NO_LEXICON
    ) -> None:
        self.edits, self.known, self.lexicon = edits, frozenset(known), lexicon
        compounds = (own for pairs in lexicon.pairs.values() for own in pairs.values() if own)
        self.parts = {part for own in filter(JOINT.search, compounds) for part in JOINT.split(own)}
        self.n_outputs = len(edits) + len(CASINGS) if edits else 0
        self.has_lemmas = bool(edits) or not language_data(lexicon.lang).inflects
        self.trees = EditTreeIndex(edits)
        self._candidates = lru_cache(MAX_ENTRIES)(self._find_candidates)
        self._lemma = lru_cache(MAX_ENTRIES)(self._spell_lemma)
        self._right_classes = lru_cache(MAX_ENTRIES)(self._find_right_classes)

    def __reduce__(self) -> tuple[Any, ...]:
        return Lemmatizer, (self.edits, self.known, self.lexicon)

    def predict(self, forms: Sequence[str], scores: Floats, tags: Iterable[WordTags]) -> list[str]:
        if not (self.edits and forms):
            return list(forms) if self.has_lemmas else [""] * len(forms)
        trees = best_among(scores, *self._lay_out(forms))
        casings = scores[:, len(self.edits) :].argmax(axis=1)
        return list(map(self._lemma, forms, trees.tolist(), casings.tolist(), tags))

    def get_loss(
        self, forms: Sequence[str], lemmas: Sequence[str], scores: Floats
    ) -> tuple[float, Floats]:
        """A word chooses among the trees that apply to it. An empty lemma teaches nothing."""
        gradient = np.zeros_like(scores)
        if not self.edits:
            return 0.0, gradient
        counts, classes, _ = self._lay_out(forms)
        cells = np.arange(len(forms)).repeat(counts), classes
        choices, casings = np.array(list(map(self._right_classes, forms, lemmas))).T
        tree_loss, gradient[cells] = run_cross_entropy(scores[cells], counts, choices)
        cased = np.s_[:, len(self.edits) :]
        casing_loss, gradient[cased] = cross_entropy(scores[cased], casings)
        return tree_loss + casing_loss, gradient

    def factors(self) -> list[list[str]]:
        """Few trees apply to any one word, so all languages' trees can share hashed outputs."""
        trees = EditTrees(strings := StringStore())
        steps = (flatten(trees, strings, trees.add(*edit)) for edit in self.edits)
        hashes = (zlib.crc32(repr(own).encode()) for own in steps)
        return [
            *([f"edit {n % N_SHARED_EDITS}", f"edit {(n >> 16) % N_SHARED_EDITS}"] for n in hashes),
            *([f"casing {number}"] for number in range(self.n_outputs - len(self.edits))),
        ]

    def lemmas_of(self, form: str) -> dict[str, int]:
        """What the trees make of a form, and for each result the most specific tree."""
        plain = plain_form(form)
        classes = {plain: 0}
        for class_, lemma in self.trees.apply_all(plain):
            classes.setdefault(lemma or plain, class_)
        return classes

    def _lay_out(self, forms: Sequence[str]) -> tuple[Ints, Ints, Floats]:
        """How many candidates each word has, and their classes and bonuses, end to end."""
        packed = list(map(self._candidates, forms))
        counts = np.fromiter(map(len, packed), np.intp, len(packed)) // CANDIDATE.itemsize
        candidates = np.frombuffer(b"".join(packed), CANDIDATE)
        return counts, candidates["tree"], candidates["bonus"]

    def _find_candidates(self, form: str) -> bytes:
        return b"".join(
            struct.pack("if", tree, self._bonus(lemma, is_edited=tree > 0))
            for lemma, tree in self.lemmas_of(form).items()
        )

    def _bonus(self, lemma: str, *, is_edited: bool) -> int:
        parts = JOINT.split(lemma) if self.parts and is_edited else [lemma]
        if all(part in self.known or part in self.parts for part in parts):
            return min(KNOWN_BONUS, *map(len, parts))
        return -UNKNOWN_PART if parts[1:] else 0

    def _spell_lemma(self, form: str, tree: int, casing: int, tags: WordTags) -> str:
        plain = plain_form(form)
        found = self.lexicon.find(plain, tags)
        if found and form.islower() and tags[0] in self.lexicon.never_capitalized:
            return found
        return CASINGS[casing](
            form, found or without_dangling_mark(self.trees.apply(tree, plain), plain)
        )

    def revise(self, form: str, lemma: str, tags: WordTags) -> str:
        """The lemma, or the lexicon's if it has one for these other tags."""
        found = self.lexicon.find(plain_form(form), tags)
        return lemma if not found else in_forms_case(form, found) if tags[0] == "PROPN" else found

    def _find_right_classes(self, form: str, lemma: str) -> tuple[int, int]:
        """The place of the lemma among the candidates, and its casing."""
        plain, found = plain_form(lemma), list(self.lemmas_of(form))
        casings = [i for i, casing in enumerate(CASINGS) if casing(form, plain) == lemma]
        # Words of a script without case would teach the first casing to the few that have one.
        casing = casings[0] if lemma and 0 < len(casings) < len(CASINGS) else UNKNOWN
        return found.index(plain) if plain in found else UNKNOWN, casing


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
        n_letters = sum(len(old or "") for _, _, old, _ in flatten(trees, strings, tree))
        if n_forms[tree] < MIN_FORMS.get(n_letters, 1) and tree_counts[tree] < RARE:
            tree_counts[tree] = 0
    commonest = [identity, *(tree for tree, _ in (+tree_counts).most_common(MAX_TREES))]
    known = sorted(lemma for lemma, _ in (+lemma_counts).most_common(MAX_KNOWN_LEMMAS))
    return [examples[tree] for tree in commonest], known
