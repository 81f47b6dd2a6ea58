"""The evaluation report: one HTML page that needs no network."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..confidence.measures import Ranking, reliability_bins
from ..evaluation.arcs import JudgedArcs
from ..formats.sentence import Sentence
from ..util.arrays import Floats
from .pages import get_template
from .score_tables import detail_sections, raw_text_sections, summary_sections
from .trees import Drawing, default_threshold, draw

MAX_POINTS = 400
N_MISTAKES = 10


class Plot(NamedTuple):
    """A line through the unit square, whose bottom stands for the value `floor`."""

    title: str
    x_name: str
    y_name: str
    points: list[tuple[float, float]]
    floor: float = 0.0
    has_diagonal: bool = False
    radii: Sequence[float] = ()


class Mistake(NamedTuple):
    caption: str
    drawing: Drawing


def report_page(
    description: str, scores: dict[str, Any], arcs: JudgedArcs, predicted: Sequence[Sentence]
) -> str:
    has_confidence = "ece" in scores
    return get_template("report").render(
        description=description,
        summary=summary_sections(scores),
        details=detail_sections(scores),
        plots=list(plots(arcs)) if has_confidence else [],
        mistakes=list(confident_mistakes(arcs, predicted)) if has_confidence else [],
    )


def raw_text_page(description: str, scores: dict[str, Any]) -> str:
    summary = raw_text_sections(scores)
    return get_template("report").render(
        description=description, summary=summary, details=[], plots=[], mistakes=[]
    )


def plots(arcs: JudgedArcs) -> Iterator[Plot]:
    bins = reliability_bins(arcs.is_right, arcs.confidence)
    radii = (1.5 + 7 * np.sqrt(bins.sizes / bins.sizes.sum())).tolist()
    points = thinned(bins.confidence, bins.accuracy)
    yield Plot("Reliability", "confidence", "share right", points, has_diagonal=True, radii=radii)

    ranking = Ranking.of(arcs.is_right, arcs.confidence)
    recall, fall_out = (counts / max(counts[-1], 1) for counts in (ranking.right, ranking.wrong))
    points = [(0.0, 0.0), *thinned(fall_out, recall)]
    yield Plot("ROC", "share of wrong arcs kept", "share of right arcs kept", points, 0, True)

    floor = min(np.floor(ranking.precision.min() * 20) / 20, 0.95)
    precision = (ranking.precision - floor) / (1 - floor)
    yield Plot("Precision and recall", "recall", "precision", thinned(recall, precision), floor)
    points = thinned(ranking.kept / ranking.kept[-1], precision)
    yield Plot("Precision against share kept", "share of arcs kept", "precision", points, floor)


def thinned(x: Floats, y: Floats) -> list[tuple[float, float]]:
    """At most MAX_POINTS of a curve's points, evenly spaced along it."""
    travelled = np.cumsum(np.hypot(np.diff(x, prepend=x[0]), np.diff(y, prepend=y[0])))
    kept = np.arange(len(x))
    if len(x) > MAX_POINTS:
        kept = np.unique(np.searchsorted(travelled, np.linspace(0, travelled[-1], MAX_POINTS)))
    return list(zip(x[kept].tolist(), y[kept].tolist(), strict=True))


def confident_mistakes(arcs: JudgedArcs, predicted: Sequence[Sentence]) -> Iterator[Mistake]:
    wrong = np.flatnonzero(~arcs.is_right & (arcs.heads >= 0))
    for arc in wrong[np.argsort(-arcs.confidence[wrong], kind="stable")][:N_MISTAKES]:
        sentence, word = predicted[arcs.sentences[arc]], int(arcs.words[arc])
        found = describe_arc(sentence, arcs.heads[arc], arcs.labels[arc])
        gold = describe_arc(sentence, arcs.gold_heads[arc], arcs.gold_labels[arc])
        caption = (
            f"“{sentence.forms[word]}” is {found}, with confidence {arcs.confidence[arc]:.4f}. "
            f"In the gold file it is {gold}."
        )
        yield Mistake(caption, draw(sentence, default_threshold, marked=word))


def describe_arc(sentence: Sentence, head: int, label: str) -> str:
    return f"{label} of “{sentence.forms[head - 1]}”" if head else "the root"
