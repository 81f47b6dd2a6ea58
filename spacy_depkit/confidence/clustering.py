"""Fits how much errors cluster, for the confidence of groups of arcs."""

import numpy as np

from ..trees.joint import TINY, joint_by_group
from ..trees.structure import path_between, subtrees, tree_starts
from ..util.arrays import Floats, Ints, run_lengths, run_slices, run_starts
from .protocol import Outcomes

CLUSTERINGS = np.linspace(1, 2, 101)


def arc_groups(heads: Ints) -> dict[str, list[list[int]]]:
    """Groups of several arcs of each kind, by their dependents. Paths join random words."""
    random = np.random.default_rng(0)
    groups: dict[str, list[list[int]]] = {"sentence": [], "span": [], "subtree": [], "path": []}
    head_list = heads.tolist()
    for rows in run_slices(run_lengths(tree_starts(heads))):
        groups["sentence"].append(list(range(rows.start, rows.stop)))
        pairs = np.sort(random.integers(rows.start, rows.stop, ((rows.stop - rows.start) // 3, 2)))
        for first, last in pairs.tolist():
            groups["span"].append(list(range(first, last + 1)))
            groups["path"].append(path_between(head_list.__getitem__, first, last) or [])
    groups["subtree"] = [
        words for word, words in enumerate(subtrees(heads)) if head_list[word] != word
    ]
    return {kind: [words for words in found if len(words) > 1] for kind, found in groups.items()}


def fit_clustering(heads: Ints, confidence: Floats, outcomes: Outcomes) -> dict[str, float]:
    """For each kind of group, the clustering under which the outcomes are likeliest."""
    fitted = {}
    for kind, groups in arc_groups(heads).items():
        groups = [words for words in groups if outcomes.is_known[words].all()]
        fitted[kind] = likeliest_clustering(groups, confidence, outcomes) if groups else 1.0
    return fitted


def likeliest_clustering(groups: list[list[int]], confidence: Floats, outcomes: Outcomes) -> float:
    words, starts = np.concatenate(groups), run_starts(np.array([len(group) for group in groups]))
    all_right = np.logical_and.reduceat(outcomes.is_right[words], starts)

    def log_likelihood(clustering: float) -> float:
        joint = joint_by_group(confidence[words], starts, clustering)
        return float(np.log(np.where(all_right, joint, 1 - joint) + TINY).sum())

    return float(max(CLUSTERINGS, key=log_likelihood))
