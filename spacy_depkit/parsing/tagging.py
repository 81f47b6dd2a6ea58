"""The decisions that a parser makes about each word on its own: sentence starts, tags and lemma."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.strings import get_string_id
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..models.rows import best_classes
from ..models.softmax import cross_entropy
from ..util.arrays import UNKNOWN, Floats, Ints, run_slices
from ..util.columns import OPEN, STARTS, read_columns, write_columns
from .gold import Gold
from .lemmas import Lemmatizer
from .lexicon import WordTags

NO_FEATURES = "_"
SPACE_TAG = "_SP"
TAG_COLUMNS = ("POS", "MORPH", "TAG", "LEMMA")
COLUMN_BITS = 1 << np.arange(len(TAG_COLUMNS))
# A parse's value with the bits of those columns that a token had before, if any token had one.
GIVEN_TAGS = "given_tags"
# The part of speech, features and fine tag of whitespace, as in spaCy.
OF_SPACES = np.array([POS_IDS["SPACE"], *map(get_string_id, (NO_FEATURES, SPACE_TAG))], np.uint64)


class Tags(NamedTuple):
    """One value for each word. A class may be UNKNOWN, and a lemma empty."""

    start_probability: Floats
    classes: Ints
    # How sure the tagger is of the part of speech.
    certainty: Floats
    fine_classes: Ints
    lemmas: np.ndarray

    @classmethod
    def blank(cls, n_words: int) -> "Tags":
        unknown, zeros = np.full(n_words, UNKNOWN), np.zeros(n_words, dtype=np.float32)
        return cls(zeros, unknown, zeros + 1, unknown, np.full(n_words, "", dtype=object))

    @classmethod
    def concatenate(cls, parts: Sequence["Tags"]) -> "Tags":
        return parts[0] if len(parts) == 1 else cls(*map(np.concatenate, zip(*parts, strict=True)))

    def section(self, rows: slice) -> "Tags":
        return Tags._make(column[rows] for column in self)


class TagSet:
    """The classes behind the tagger's outputs, in groups that each have a softmax.

    These are sentence starts, parts of speech, `tags` (a part of speech with its features), the
    treebank's own `fine_tags`, and last the lemmatizer's.
    """

    def __init__(
        self, tags: Sequence[Sequence[str]], fine_tags: Sequence[str], lemmatizer: Lemmatizer
    ) -> None:
        self.tags = [(pos, features) for pos, features in tags]
        self.fine_tags, self.lemmatizer = list(fine_tags), lemmatizer
        ids = [(POS_IDS[pos], get_string_id(features)) for pos, features in self.tags]
        self.pos_classes = number(sorted({pos for pos, _ in ids} - {0}))
        self.tag_classes = number(ids)
        self.fine_classes = number(map(get_string_id, self.fine_tags))
        # The row after the last is what an UNKNOWN class finds.
        self.ids = np.array([*ids, (0, 0)], dtype=np.uint64)
        self.fine_ids = np.array([*self.fine_classes, 0], dtype=np.uint64)
        sizes = [2, len(self.pos_classes), len(tags), len(fine_tags), lemmatizer.n_outputs]
        *self.groups, self.lemma_group = run_slices(np.array(sizes))
        self.n_outputs = sum(sizes)
        self.word_tags = cache(self._name_classes)
        # The bits of the columns that are predicted.
        self.columns = int(
            COLUMN_BITS @ list(map(bool, (tags, tags, fine_tags, lemmatizer.has_lemmas)))
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return TagSet, (self.tags, self.fine_tags, self.lemmatizer)

    def factors(self, treebank: str) -> list[list[str]]:
        """For each output, its parts that other treebanks' outputs may have too."""
        return [
            *([start, f"{treebank} {start}"] for start in ("continues", "starts")),
            *([f"pos {pos}"] for pos in self.pos_classes),
            *([f"tag {pos}", *features.split("|")] for pos, features in self.tags),
            *([f"{treebank} tag {tag}"] for tag in self.fine_tags),
            *self.lemmatizer.factors(),
        ]

    def targets(self, gold: Gold, sent_starts: Ints) -> list[Ints]:
        """Each group's right classes. Boundaries that are given are not learned from."""
        is_open = (sent_starts == OPEN) & (gold.sent_starts != OPEN)
        pos = gold.pos.tolist()
        return [
            np.where(is_open, gold.sent_starts == STARTS, UNKNOWN),
            look_up(self.pos_classes, pos),
            look_up(self.tag_classes, zip(pos, gold.morphs.tolist(), strict=True)),
            look_up(self.fine_classes, gold.fine_tags.tolist()),
        ]

    def get_loss(
        self, scores: Floats, gold: Gold, sent_starts: Ints, weight: float
    ) -> tuple[float, Floats]:
        """The loss and its gradient. All but sentence starts count `weight` times."""
        losses, gradient = np.zeros(len(self.groups) + 1), np.empty_like(scores)
        targets = zip(self.groups, self.targets(gold, sent_starts), strict=True)
        for i, (group, classes) in enumerate(targets):
            if group.stop > group.start:
                losses[i], gradient[:, group] = cross_entropy(scores[:, group], classes)
        losses[-1], gradient[:, self.lemma_group] = self.lemmatizer.get_loss(
            gold.forms.tolist(), gold.lemmas.tolist(), scores[:, self.lemma_group]
        )
        gradient[:, self.groups[0].stop :] *= weight
        return float(losses[0] + weight * losses[1:].sum()), gradient

    def decode(self, scores: Floats, forms: Sequence[str]) -> Tags:
        starts, pos, tags, fine_tags = (scores[:, group] for group in self.groups)
        is_start, sure = best_classes(starts)
        classes, fine_classes = leaders(tags), leaders(fine_tags)
        of_words = map(self.word_tags, classes.tolist(), fine_classes.tolist())
        lemmas = self.lemmatizer.predict(forms, scores[:, self.lemma_group], of_words)
        return Tags(
            np.where(is_start, sure, 1 - sure),
            classes,
            best_classes(pos)[1],
            fine_classes,
            np.array(lemmas, dtype=object),
        )

    def _name_classes(self, tag_class: int, fine_class: int) -> WordTags:
        pos, features = self.tags[tag_class] if self.tags else ("", "")
        return pos, self.fine_tags[fine_class] if self.fine_tags else "", features

    def add_to(self, vocab: Vocab) -> None:
        for features in {NO_FEATURES, *(features for _, features in self.tags if features)}:
            vocab.morphology.add(features)
        for tag in (SPACE_TAG, *self.fine_tags):
            vocab.strings.add(tag)

    def annotate(self, doc: Doc, indices: Ints, tags: Tags, replaced: Ints | None = None) -> Ints:
        """Fill in what the words at `indices` and whitespace lack, or have in a `replaced` column.
        Return the bits of the columns that each token had."""
        present, strings = read_columns(doc, *TAG_COLUMNS), doc.vocab.strings
        is_tagged = replaced is None and self.lemmatizer.edits and present[:3].any()
        spelled = self._lemmas_for_given_tags(doc, indices, tags) if is_tagged else tags.lemmas
        lemmas = np.array(list(map(strings.add, spelled)), dtype=np.uint64)
        ours = np.array([*self.ids[tags.classes].T, self.fine_ids[tags.fine_classes], lemmas])
        if not all(map(strings.__contains__, set(ours[1:3].ravel().tolist()))):
            self.add_to(doc.vocab)
        if len(indices) < len(doc):
            orths, is_space = read_columns(doc, "ORTH", "IS_SPACE")
            of_words, ours = ours, np.vstack([np.outer(OF_SPACES, is_space), orths * is_space])
            ours[:, indices] = of_words
        stays = given = present != 0
        if replaced is not None:
            stays = given & ((replaced & COLUMN_BITS[:, None] == 0) | (ours == 0))
        if self.columns and not stays.all():
            columns = zip(TAG_COLUMNS, COLUMN_BITS, np.where(stays, present, ours), strict=True)
            write_columns(doc, **{name: row for name, bit, row in columns if bit & self.columns})
        return COLUMN_BITS @ given

    def _lemmas_for_given_tags(self, doc: Doc, indices: Ints, tags: Tags) -> Iterator[str]:
        """A word that came with tags has the lemma that goes with those, and not with ours."""
        columns = indices, tags.classes, tags.fine_classes, tags.lemmas
        for i, tag_class, fine_class, lemma in zip(*map(np.ndarray.tolist, columns), strict=True):
            token, (pos, tag, _) = doc[i], self.word_tags(tag_class, fine_class)
            if token.pos_ not in ("", pos) or token.tag_ not in ("", tag):
                given = token.pos_, token.tag_, str(token.morph)
                lemma = self.lemmatizer.revise(token.text, lemma, given)
            yield lemma


def collect_tags(docs: Iterable[Doc]) -> tuple[list[tuple[str, str]], list[str]]:
    """The `tags` and the `fine_tags` of a TagSet."""
    tags, fine_tags = set(), set()
    for doc in docs:
        strings = doc.vocab.strings
        rows = doc.to_array(["IS_SPACE", "POS", "MORPH", "TAG"]).tolist()
        for _, pos, morph, tag in {tuple(row) for row in rows if not row[0]}:
            tags.add((strings[pos], strings[morph]))
            fine_tags.add(strings[tag])
    return sorted(tags - {("", "")}), sorted(fine_tags - {""})


def leaders(scores: Floats) -> Ints:
    return scores.argmax(axis=1) if scores.shape[1] else np.full(len(scores), UNKNOWN)


def number(keys: Iterable[Any]) -> dict[Any, int]:
    return {key: i for i, key in enumerate(keys)}


def look_up(classes: dict[Any, int], keys: Iterable[Any]) -> Ints:
    return np.array([classes.get(key, UNKNOWN) for key in keys], dtype=np.intp)
