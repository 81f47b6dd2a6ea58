"""The decisions that a parser makes about each word on its own: sentence starts and tags."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.strings import get_string_id
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..arrays import UNKNOWN, Floats, Ints, run_slices
from ..columns import OPEN, STARTS, read_columns, write_columns
from ..models.softmax import cross_entropy, softmax
from .gold import Gold

NO_FEATURES = "_"


class Tags(NamedTuple):
    """For each word: P(it starts a sentence), its tag, and what the confidence scorer may read."""

    start_probability: Floats
    classes: Ints
    evidence: dict[str, Floats]


class TagSet:
    """The classes behind the tagger's outputs, in four groups that each have a softmax.

    These are sentence starts, parts of speech, `tags` (a part of speech with its features) and
    the treebank's `fine_tags`, which only help to train the encoder.
    """

    def __init__(self, tags: Sequence[Sequence[str]], fine_tags: Sequence[str]) -> None:
        self.tags = [(pos, features) for pos, features in tags]
        self.fine_tags = list(fine_tags)
        ids = [(POS_IDS[pos], get_string_id(features)) for pos, features in self.tags]
        self.pos_classes = number(sorted({pos for pos, _ in ids} - {0}))
        self.tag_classes = number(ids)
        # The row after the last, which an UNKNOWN class finds, is for whitespace.
        self.ids = np.array([*ids, (POS_IDS["SPACE"], get_string_id(NO_FEATURES))], np.uint64)
        self.fine_classes = number(map(get_string_id, self.fine_tags))
        sizes = np.array([2, len(self.pos_classes), len(self.tags), len(self.fine_tags)])
        self.groups = run_slices(sizes)
        self.n_outputs = int(sizes.sum())

    @classmethod
    def from_docs(cls, docs: Iterable[Doc]) -> "TagSet":
        tags, fine_tags = set(), set()
        for doc in docs:
            strings = doc.vocab.strings
            rows = doc.to_array(["IS_SPACE", "POS", "MORPH", "TAG"]).tolist()
            for _, pos, morph, tag in {tuple(row) for row in rows if not row[0]}:
                tags.add((strings[pos], strings[morph]))
                fine_tags.add(strings[tag])
        return cls(sorted(tags - {("", "")}), sorted(fine_tags - {""}))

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

    def get_loss(self, scores: Floats, gold: Gold, sent_starts: Ints) -> tuple[float, Floats]:
        """The loss and its gradient."""
        total, gradient = 0.0, np.empty_like(scores)
        for group, classes in zip(self.groups, self.targets(gold, sent_starts), strict=True):
            if group.stop > group.start:
                loss, gradient[:, group] = cross_entropy(scores[:, group], classes)
                total += loss
        return total, gradient

    def decode(self, scores: Floats) -> tuple[Floats, Ints, Floats, Floats]:
        """P(a sentence starts), the tag, its part of speech, and how sure that is."""
        starts, pos, tags, _ = (scores[:, group] for group in self.groups)
        classes = tags.argmax(axis=1) if self.tags else np.full(len(scores), UNKNOWN)
        return (
            softmax(starts)[:, 1],
            classes,
            self.ids[classes, 0].astype(np.float32),
            softmax(pos).max(axis=1) if self.pos_classes else np.ones(len(scores), np.float32),
        )

    def add_to(self, vocab: Vocab) -> None:
        for features in {NO_FEATURES, *(features for _, features in self.tags if features)}:
            vocab.morphology.add(features)

    def annotate(self, doc: Doc, indices: Ints, classes: Ints) -> None:
        """Fill in parts of speech and morphology where the Doc lacks them."""
        present = read_columns(doc, "POS", "MORPH")
        if not self.tags or present.all():
            return
        token_classes = np.full(len(doc), UNKNOWN)
        token_classes[indices] = classes
        predicted = self.ids[token_classes]
        if not all(id_ in doc.vocab.strings for id_ in set(predicted[:, 1].tolist())):
            self.add_to(doc.vocab)
        pos_ids, morphs = np.where(present != 0, present, predicted.T)
        write_columns(doc, POS=pos_ids, MORPH=morphs)


def number(keys: Iterable[Any]) -> dict[Any, int]:
    return {key: i for i, key in enumerate(keys)}


def look_up(classes: dict[Any, int], keys: Iterable[Any]) -> Ints:
    return np.array([classes.get(key, UNKNOWN) for key in keys], dtype=np.intp)
