"""All the measures of a parse. Accuracies are percentages, as is usual for parsers."""

from collections import Counter
from contextlib import suppress
from typing import Any

import numpy as np

from ..confidence.measures import Ranking, confidence_scores, reliability_bins
from ..confidence.thresholds import PrecisionTable
from ..util.arrays import Bools, Floats
from ..util.errors import DepkitError
from .arcs import JudgedArcs

LENGTH_BANDS = {"1": (1, 1), "2": (2, 2), "3-6": (3, 6), "7+": (7, np.inf)}
TOP_COUNTS = (100, 1000, 10_000, 100_000)
N_CONFUSIONS = 20
PRECISIONS = (0.95, 0.98)


def all_scores(arcs: JudgedArcs) -> dict[str, Any]:
    """The measures of confidence are there only if every arc has one."""
    scores = attachment_scores(arcs)
    if not np.isnan(arcs.confidence).any():
        scores |= confidence_scores(arcs.is_right, arcs.confidence)
        scores["precision_at_top"] = precision_at_top(Ranking.of(arcs.is_right, arcs.confidence))
        bins = reliability_bins(arcs.is_right, arcs.confidence)
        names = "midpoint", "arcs", "accuracy", "confidence"
        rows = zip(*(column.tolist() for column in bins), strict=True)
        scores["reliability"] = [dict(zip(names, row, strict=True)) for row in rows]
    return scores | {"per_label": label_scores(arcs), "confusions": confusions(arcs)}


def threshold_scores(
    is_right: Bools, confidence: Floats, precision_table: PrecisionTable
) -> list[dict[str, Any]]:
    """What a user gets who asks for a precision, where the calibration data supports it."""
    rows = []
    for asked in PRECISIONS:
        with suppress(DepkitError):
            kept = confidence >= (threshold := precision_table.threshold(asked))
            delivered = float(is_right[kept].mean()) if kept.any() else None
            found = {"threshold": threshold, "delivered": delivered, "kept": kept.mean()}
            rows.append({"asked": asked, **found})
    return rows


def percent(hits: Bools) -> float | None:
    return 100 * float(hits.mean()) if len(hits) else None


def attachment_scores(arcs: JudgedArcs) -> dict[str, Any]:
    is_right, is_root = arcs.is_right, arcs.gold_heads == 0
    sentences = np.unique(arcs.sentences)
    lengths = np.where(is_root, 0, np.abs(arcs.gold_heads - arcs.words - 1))
    return {
        "words": len(is_right),
        "sentences": len(sentences),
        "uas": percent(arcs.has_right_head),
        "las": percent(is_right),
        "label_accuracy": percent(arcs.labels == arcs.gold_labels),
        "exact_match": percent(~np.isin(sentences, arcs.sentences[~is_right])),
        "root_accuracy": percent(arcs.has_right_head[is_root]),
        "non_root_uas": percent(arcs.has_right_head[~is_root]),
        "crossing_las": percent(is_right[arcs.is_crossing]),
        "las_by_length": {
            name: percent(is_right[(low <= lengths) & (lengths <= high)])
            for name, (low, high) in LENGTH_BANDS.items()
        },
    }


def precision_at_top(ranking: Ranking) -> dict[str, float]:
    """Precision among the N most confident arcs. A tie at the edge counts pro rata."""
    kept, right = np.append(0, ranking.kept), np.append(0, ranking.right)
    return {str(n): float(np.interp(n, kept, right) / n) for n in TOP_COUNTS if n <= kept[-1]}


def label_scores(arcs: JudgedArcs) -> dict[str, dict[str, Any]]:
    """By falling frequency. An arc counts as right if its head is right too."""
    is_right, counts = arcs.is_right, Counter(arcs.gold_labels.tolist())
    labels = sorted({*counts, *arcs.labels.tolist()}, key=lambda label: (-counts[label], label))
    return {
        label: {
            "gold": counts[label],
            "predicted": int((arcs.labels == label).sum()),
            "precision": percent(is_right[arcs.labels == label]),
            "recall": percent(is_right[arcs.gold_labels == label]),
        }
        for label in labels
    }


def confusions(arcs: JudgedArcs) -> list[dict[str, Any]]:
    differs = arcs.labels != arcs.gold_labels
    pairs = zip(arcs.gold_labels[differs].tolist(), arcs.labels[differs].tolist(), strict=True)
    return [
        {"gold": gold, "predicted": predicted, "count": count}
        for (gold, predicted), count in Counter(pairs).most_common(N_CONFUSIONS)
    ]
