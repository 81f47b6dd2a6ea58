"""The feature groups of the `logistic` estimator.

A feature is a column with a value per word: a number if its type is float, and a category if it
is an integer. Categories are hashed, and zero means that the feature is absent. Several
columns may come as the rows of a matrix, which saves calls when there are few words.

Saved weights go by position, so any change to the columns is a new format version.
"""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np
from spacy.parts_of_speech import IDS as POS_IDS

from ...arrays import Floats, Ints, run_lengths, run_offsets
from ...columns import label_ids
from ...trees.structure import tree_starts
from ..protocol import Batch
from ..regression import EPSILON, both_logs
from ..sums import category

PROBABILITIES = (
    "head_probability",
    "marginal",
    "stack_probability",
    "context_probability",
    "label_probability",
)
# All that the groups read where a parser offers it.
EVIDENCE = (*PROBABILITIES, "head_entropy", "tag_probability", "split_doubt", "is_unknown")
UNIVERSAL_TAGS = np.sort([id_ for name, id_ in POS_IDS.items() if name not in ("", "EOL", "SPACE")])
LENGTH_BANDS = np.array([16, 41])


class Arcs:
    """A batch, with what several groups derive from it."""

    def __init__(self, batch: Batch) -> None:
        self.batch, self.values, self.heads = batch, batch.parse.values, batch.parse.heads
        self.words = np.arange(len(self.heads))
        lengths = run_lengths(tree_starts(self.heads))
        self.first = run_offsets(lengths)
        self.sentence_length = np.repeat(lengths, lengths)
        self.tags = self.values["pos"].astype(np.intp)
        self.labels = np.array(label_ids(batch.parse.labels), dtype=np.uint64)
        self.distances = self.heads - self.words
        self.is_first = self.words == self.first
        self.is_last = self.words == self.first + self.sentence_length - 1

    @cached_property
    def probability(self) -> Floats:
        return self.values["head_probability"] * self.values["label_probability"]

    @cached_property
    def safety(self) -> Floats:
        sure, unsure = both_logs(self.probability)
        return (sure - unsure).clip(-2, 8) / 8

    @cached_property
    def tags_around(self) -> tuple[Ints, Ints]:
        return self.beside(self.tags)

    def beside(self, column: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The values of the words before and after, or zero past the ends of the sentence."""
        before, after = column.take(self.words - 1), column.take(self.words + 1, mode="wrap")
        return before * ~self.is_first, after * ~self.is_last

    def sentence_sum(self, column: np.ndarray) -> Floats:
        return np.bincount(self.first, column)[self.first].astype(np.float64)


Group = Callable[[Arcs], Iterator[np.ndarray]]


def interleaved(first: Floats, second: Floats) -> Floats:
    """The rows of two matrices, in turn."""
    rows = np.empty((2 * len(first), first.shape[1]))
    rows[::2], rows[1::2] = first, second
    return rows


def with_interactions(group: Group) -> Group:
    """Add each number times the parser's own log-odds, since a sign of trouble weighs differently
    on an arc that looks safe and on one that is already in doubt."""

    def features(arcs: Arcs) -> Iterator[np.ndarray]:
        safety = arcs.safety
        numbers = np.concatenate([column.reshape(-1, len(safety)) for column in group(arcs)])
        yield interleaved(numbers, numbers * safety)

    return features


@with_interactions
def probability_features(arcs: Arcs) -> Iterator[np.ndarray]:
    """How sure the parser was of this arc, of its words' tags and of the sentence's edges."""
    values = arcs.values
    listed = [values[name] for name in PROBABILITIES if name in values]
    yield interleaved(*both_logs(np.array([*listed, arcs.probability])))
    if "head_entropy" in values:
        yield np.sqrt(np.maximum(values["head_entropy"], 0))
    if "tag_probability" in values:
        for column in both_logs(values["tag_probability"]):
            yield from (column, column[arcs.heads])
    if "split_doubt" in values:
        # A wrong boundary mostly costs the root's arc, long arcs and those at the sentence's end.
        reach = np.abs(arcs.distances) / arcs.sentence_length
        is_root = arcs.distances == 0
        yield (values["split_doubt"] + values["join_doubt"] > 0).astype(np.float64)
        for doubt in (np.sqrt(values["split_doubt"]), np.sqrt(values["join_doubt"])):
            yield from (doubt, doubt * reach, doubt * is_root, doubt * is_root[arcs.heads])


@with_interactions
def neighbour_features(arcs: Arcs) -> Iterator[np.ndarray]:
    """How sure it was of the arcs above, below and beside this one, and of the whole sentence."""
    values = arcs.values
    for sure in (values.get("marginal", values["head_probability"]), values["label_probability"]):
        doubt = np.maximum(1 - sure.astype(np.float64), 0)
        below = np.bincount(arcs.heads, doubt * (arcs.distances != 0), len(doubt))
        siblings = np.maximum(below[arcs.heads] - doubt, 0)
        mean = arcs.sentence_sum(doubt) / arcs.sentence_length
        above = doubt[arcs.heads]
        doubts = np.array([above, below, siblings, *arcs.beside(doubt), mean])
        yield interleaved(np.sqrt(doubts), np.log(doubts + 100 * EPSILON) / 4)


def text_features(arcs: Arcs) -> Iterator[np.ndarray]:
    """What can be seen without a tree."""
    before, after = arcs.tags_around
    yield category(LENGTH_BANDS.searchsorted(arcs.sentence_length, side="right"))
    yield np.log(arcs.sentence_length)
    if "is_unknown" in arcs.values:
        is_unknown = arcs.values["is_unknown"]
        yield from (is_unknown, is_unknown[arcs.heads], np.log1p(arcs.sentence_sum(is_unknown)))
    yield category(arcs.batch.forms)
    yield from (category(before, arcs.tags), category(arcs.tags, after))
    yield category(before, arcs.tags, after)


def parse_features(arcs: Arcs) -> Iterator[np.ndarray]:
    """The arc itself: its length, words, tags and label, and the tags around and under it."""
    tags, heads, labels, forms = arcs.tags, arcs.heads, arcs.labels, arcs.batch.forms
    pair = category(tags, tags[heads])
    yield np.log1p(np.abs(arcs.distances))
    yield category(arcs.distances.clip(-6, 6))
    yield from (category(forms, forms[heads]), pair, category(labels), category(tags, labels))
    yield from (category(labels, labels[heads]), category(labels, pair, arcs.distances > 0))
    yield from (category(labels, forms), category(labels, forms[heads]))
    yield from (category(labels, neighbours) for neighbours in arcs.beside(labels))
    # Whether the head has this label twice, and the set of labels below this word.
    _, firsts, sibling_group, counts = np.unique(category(heads, labels), True, True, True)
    below = np.zeros_like(labels)
    np.add.at(below, heads[firsts], labels[firsts])
    yield from (category(labels, counts[sibling_group] > 1), category(labels, below))
    for near_word in arcs.tags_around:
        for near_head in arcs.tags_around:
            yield category(pair, near_word, near_head[heads])
    left, right = np.minimum(arcs.words, heads), np.maximum(arcs.words, heads)
    seen = (tags == UNIVERSAL_TAGS[:, None]).cumsum(axis=1, dtype=np.int32)
    yield pair * (seen.take(np.maximum(right - 1, left), axis=1) > seen.take(left, axis=1))


def agreement_features(arcs: Arcs) -> Iterator[np.ndarray]:
    """Whether a second parser chose the same arcs, and how sure it was."""
    second = arcs.batch.second
    if second is None:
        return
    same_head, same_arc = arcs.batch.parse.agreement(second)
    for same, name in ((same_head, "head_confidence"), (same_arc, "confidence")):
        differs = ~same
        yield from (differs.astype(np.float64), differs[arcs.heads].astype(np.float64))
        yield arcs.sentence_sum(differs) / arcs.sentence_length
        for column in both_logs(second.values[name]):
            yield from (column * same, column * differs)


GROUPS: dict[str, Group] = {
    "probabilities": probability_features,
    "neighbours": neighbour_features,
    "text": text_features,
    "parse": parse_features,
    "agreement": agreement_features,
}
