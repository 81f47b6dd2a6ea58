"""An Example's gold annotation, moved onto the words that the parser sees."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from spacy.tokens import Doc
from spacy.training import Example

from ..segmentation.words import find_words, with_starts
from ..trees.structure import depths
from ..util.arrays import UNKNOWN, Bools, Ints, run_offsets
from ..util.columns import CONTINUES, OPEN, STARTS
from ..util.folds import source_of

# The share of sentence boundaries that training gives away, so that the model learns to work
# both with them and without.
REVEALED_BOUNDARIES = 0.4


class Gold(NamedTuple):
    """One value per word. A missing head is UNKNOWN, a missing string empty, a missing id 0."""

    heads: Ints
    sent_starts: Ints
    labels: np.ndarray
    pos: Ints
    morphs: Ints
    fine_tags: Ints
    forms: np.ndarray
    lemmas: np.ndarray
    # What folds go by.
    sources: Ints

    @classmethod
    def concatenate(cls, golds: Sequence["Gold"]) -> "Gold":
        joined = cls(*map(np.concatenate, zip(*golds, strict=True)))
        offsets = run_offsets(np.array([len(gold.heads) for gold in golds]))
        return joined._replace(heads=joined.heads + offsets * (joined.heads != UNKNOWN))


def align_gold(example: Example) -> Gold:
    """Align the annotation, whatever it lacks and however the tokens differ.

    A token that covers several gold words takes the arc of the highest. Of several tokens that
    cover one gold word, the longest takes its arc and the others are left unknown.
    """
    reference = example.reference
    table = reference.to_array(
        ["HEAD", "SENT_START", "DEP", "POS", "MORPH", "TAG", "LEMMA", "ORTH"]
    )
    offsets, sent_starts = table[:, :2].astype(np.int64).T
    has_head = (table[:, 2] != 0) | (offsets != 0)
    gold_heads = np.where(has_head, np.arange(len(table)) + offsets, UNKNOWN)
    indices, _, orths, _ = find_words(example.predicted)
    source, target = match_words(example, indices, gold_heads)

    # The row after the last is what an UNKNOWN index finds.
    ids: Ints = np.vstack([table[:, 2:], np.zeros((1, 6), dtype=np.uint64)])[source]
    heads = np.append(target, UNKNOWN)[np.append(gold_heads, UNKNOWN)[source]]
    words = np.arange(len(source))
    heads[(heads == words) & (np.append(offsets, 0)[source] != 0)] = UNKNOWN
    labels, pos, morphs, fine_tags, lemmas, gold_orths = ids.T
    return Gold(
        heads,
        align_sent_starts(sent_starts, firsts_of(example, indices, target), heads),
        as_strings(reference, labels),
        *(pos, morphs, fine_tags),
        as_strings(example.predicted, orths),
        as_strings(reference, np.where(orths == gold_orths, lemmas, 0)),
        np.full(len(words), source_of(example)),
    )


def as_strings(doc: Doc, ids: Ints) -> np.ndarray:
    return np.array([doc.vocab.strings[id_] for id_ in ids.tolist()], dtype=object)


def judge_arcs(example: Example, heads: Ints, labels: Sequence[str]) -> tuple[Bools, Bools, Bools]:
    """For each token's arc: whether the gold one is known, its head is right, and all is right."""
    gold, words = align_gold(example), find_words(example.predicted).indices
    is_known, has_right_head, is_right = np.zeros((3, len(heads)), dtype=bool)
    is_root = gold.heads == np.arange(len(words))
    is_known[words] = (gold.heads != UNKNOWN) & (is_root | (gold.labels != ""))
    has_right_head[words] = heads[words] == words[gold.heads]
    has_right_label = is_root | (np.array(labels, dtype=object)[words] == gold.labels)
    is_right[words] = has_right_head[words] & has_right_label
    is_miscut = miscut_arcs(example, heads)
    counts = is_known & ~is_miscut
    return is_known | is_miscut, has_right_head & counts, is_right & counts


def miscut_arcs(example: Example, heads: Ints) -> Bools:
    """For each token, whether it or its head is no gold word, which makes its arc wrong."""
    doc, reference = example.predicted, example.reference
    if has_gold_tokens(example) or not reference.has_annotation("DEP", require_complete=True):
        return np.zeros(len(doc), dtype=bool)
    words = set(squeezed_spans(reference))
    is_miscut = np.array([span not in words for span in squeezed_spans(doc)], dtype=bool)
    is_word = doc.to_array("IS_SPACE") == 0
    return is_word & (is_miscut | is_miscut[heads])


def squeezed_spans(doc: Doc) -> Iterator[tuple[int, int]]:
    """Where each token lies in the text without its whitespace."""
    return pairwise(accumulate((len("".join(token.text.split())) for token in doc), initial=0))


def match_words(example: Example, words: Ints, gold_heads: Ints) -> tuple[Ints, Ints]:
    """For each word the gold token it stands for, and for each gold token the word it falls in."""
    target = np.full(len(example.reference), UNKNOWN)
    if has_gold_tokens(example):
        target[words] = np.arange(len(words))
        return words, target
    source = np.full(len(words), UNKNOWN)
    covered, depth = example.alignment.x2y, depths(gold_heads)
    lengths = example.predicted.to_array("LENGTH")[words].astype(np.intp)
    for word in np.argsort(-lengths, kind="stable").tolist():
        fresh = [i for i in covered[int(words[word])].tolist() if target[i] == UNKNOWN]
        if fresh:
            target[fresh] = word
            source[word] = min(fresh, key=lambda i: depth[i])
    return source, target


def firsts_of(example: Example, words: Ints, target: Ints) -> Ints:
    """For each gold token, the word in which it begins."""
    if has_gold_tokens(example):
        return target
    covering, firsts = example.alignment.y2x, target.copy()
    for i in np.flatnonzero(target != UNKNOWN).tolist():
        firsts[i] = np.searchsorted(words, covering[i][0])
    return firsts


def has_gold_tokens(example: Example) -> bool:
    return np.array_equal(example.predicted.to_array("ORTH"), example.reference.to_array("ORTH"))


def align_sent_starts(gold_sent_starts: Ints, firsts: Ints, heads: Ints) -> Ints:
    sent_starts = np.full(len(heads), CONTINUES if gold_sent_starts[1:].any() else OPEN)
    matched = np.flatnonzero(firsts != UNKNOWN)
    # A sentence that starts on whitespace starts, for us, at the next word.
    places = np.searchsorted(matched, np.flatnonzero(gold_sent_starts == STARTS))
    sent_starts[firsts[matched[places[places < len(matched)]]]] = STARTS
    # spaCy derives false boundaries from partial trees. No true one lies under an arc.
    attached = np.flatnonzero(heads != UNKNOWN)
    left, right = np.sort([attached, heads[attached]], axis=0) + 1
    arcs_above = np.bincount(left, minlength=len(heads) + 1)
    arcs_above -= np.bincount(right, minlength=len(heads) + 1)
    sent_starts[np.cumsum(arcs_above)[:-1] > 0] = CONTINUES
    sent_starts[:1] = STARTS
    return sent_starts


def reveal_boundaries(doc: Doc, gold: Gold) -> Doc:
    """A copy of the Doc."""
    words = find_words(doc)
    is_hidden_start = (gold.sent_starts == STARTS) & (words.sent_starts == OPEN)
    is_revealed = np.random.random(len(gold.sent_starts)) < REVEALED_BOUNDARIES
    return with_starts(doc, words.indices[is_hidden_start & is_revealed])
