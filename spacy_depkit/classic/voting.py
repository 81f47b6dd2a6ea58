"""Counts parsers' votes for heads and labels, each weighted by the parser's confidence."""

from collections.abc import Sequence

import numpy as np

from ..parsing.tokens import no_words
from ..trees.forest import Forest
from ..trees.parse import ROOT, UNSPECIFIED, Parse
from ..trees.runners_up import RUNNERS_UP, runner_up_values
from ..util.arrays import Bools, Floats, Ints, run_lengths, run_offsets, run_slices

# How much a label counts when its parser gave it to an arc from another head.
OTHER_HEAD = 0.1
# The parsers' evidence that the vote passes on to the confidence scorer, and how.
MEANS = ("head_entropy", "stack_probability", "context_probability", "tag_probability")
LARGEST = ("split_doubt", "join_doubt", "is_unknown")


def likely_heads(parse: Parse) -> Floats:
    """For each word, its chosen head and its runners-up, each as an offset and a probability."""
    values, sure = parse.values, parse.values["head_confidence"]
    listed: list[tuple[np.ndarray, Floats]] = [(parse.heads - np.arange(len(parse)), sure)]
    listed += [(values[at], (1 - sure) * values[share]) for at, share in RUNNERS_UP if at in values]
    return np.array(listed, dtype=np.float64).transpose(2, 0, 1)


def head_matrix(listed: Floats) -> Floats:
    """From the `likely_heads` of a sentence's words, each arc's probability, or else zero."""
    n = len(listed)
    words, probabilities = np.arange(n)[:, None], listed[:, :, 1]
    heads = words + listed[:, :, 0].astype(np.intp)
    inside = (heads >= 0) & (heads < n)
    cells = np.bincount((words * n + heads)[inside], probabilities[inside], n * n)
    return cells.reshape(n, n).astype(np.float64)


def count_votes(
    parses: Sequence[Parse], weights: Sequence[float], begins: Bools, is_projective: bool
) -> Parse:
    """For each piece of the words, the tree with the most votes."""
    if not len(begins):
        return no_words()
    lengths, shares = run_lengths(begins), np.array(weights) / sum(weights)
    ballots = np.hstack(
        [likely_heads(p) * [1, share] for p, share in zip(parses, shares, strict=True)]
    )
    matrices = [head_matrix(ballots[rows]) for rows in run_slices(lengths)]
    trees = [Forest(matrix, is_projective).best() for matrix in matrices]
    support = [m[np.arange(len(m)), tree] for m, tree in zip(matrices, trees, strict=True)]
    within, head_share = np.concatenate(trees), np.concatenate(support)
    heads = within + run_offsets(lengths)
    labels, label_share = vote_on_labels(parses, shares, heads)
    values = {
        "head_probability": head_share,
        "label_probability": label_share,
        "head_confidence": head_share,
        "confidence": head_share * label_share,
        **runner_up_values(np.concatenate(matrices, axis=None), lengths, within),
        **joint_evidence(parses),
    }
    return Parse(heads, labels, values)


def vote_on_labels(
    parses: Sequence[Parse], shares: Floats, heads: Ints
) -> tuple[list[str], Floats]:
    labels = np.array([parse.labels for parse in parses])
    say = np.array([np.where(p.heads == heads, 1, OTHER_HEAD) for p in parses]) * shares[:, None]
    sure = np.array([parse.values["label_probability"] for parse in parses])
    votes = say * sure * (labels != ROOT)
    # For each parser and word, the votes of all the parsers that chose the same label.
    support = ((labels[:, None] == labels) * votes).sum(axis=1)
    words = np.arange(len(heads))
    chosen = labels[support.argmax(axis=0), words].astype(object)
    chosen[chosen == ROOT] = UNSPECIFIED
    chosen[heads == words] = ROOT
    return chosen.tolist(), np.where(heads == words, 1, support.max(axis=0) / say.sum(axis=0))


def joint_evidence(parses: Sequence[Parse]) -> dict[str, Floats]:
    values = {"pos": parses[0].values["pos"]}
    for name in (*MEANS, *LARGEST):
        if columns := [parse.values[name] for parse in parses if name in parse.values]:
            values[name] = np.mean(columns, axis=0) if name in MEANS else np.max(columns, axis=0)
    return values
