"""Turns the options that ask for a confidence or a precision into thresholds."""

import math
from typing import Annotated

import typer
from spacy.language import Language

from ..components.parser import Parser
from ..formats.writer import Thresholds
from ..training.assembly import find_scorer
from ..trees.parse import ROOT
from ..util.errors import DepkitError
from ..util.terminal import tell

Unfamiliar = Annotated[
    bool,
    typer.Option("--unfamiliar", help="Thresholds for text unlike what it was calibrated on."),
]


def check_min_confidence(nlp: Language | None, min_confidence: float) -> None:
    if not 0 <= min_confidence <= 1:
        raise DepkitError(f"--min-confidence is from 0 to 1, not {min_confidence}.")
    if nlp and not (find_scorer(nlp) or any(isinstance(pipe, Parser) for _, pipe in nlp.pipeline)):
        raise DepkitError("This pipeline gives no confidence. Run `depkit calibrate` on it.")


def choose_threshold(
    nlp: Language,
    min_confidence: float | None,
    precision: float | None,
    per_label: bool,
    unfamiliar: bool,
) -> Thresholds | None:
    if (per_label or unfamiliar) and precision is None:
        raise DepkitError(f"--{'per-label' if per_label else 'unfamiliar'} goes with --precision.")
    if min_confidence is not None and precision is not None:
        raise DepkitError("Give either --min-confidence or --precision, not both.")
    scorer = find_scorer(nlp)
    if min_confidence is not None:
        check_min_confidence(nlp, min_confidence)
        return Thresholds(min_confidence)
    if precision is None:
        return None
    if scorer is None:
        raise DepkitError("--precision needs a calibrated pipeline. Run `depkit calibrate` on it.")
    if not per_label:
        overall = scorer.threshold(precision, unfamiliar=unfamiliar)
        tell(f"Keeping arcs with a confidence of {overall} or more.")
        return Thresholds(overall)
    by_label = scorer.thresholds(precision, unfamiliar=unfamiliar)
    reachable = {label: value for label, value in by_label.items() if value is not None}
    if not reachable:
        raise DepkitError(f"No label can be promised a precision of {precision:g}.")
    if missed := sorted(set(by_label) - set(reachable)):
        tell(f"That precision is out of reach, so no arc is kept, for: {' '.join(missed)}")
    return Thresholds(
        math.inf, {"root" if k == ROOT else k: value for k, value in reachable.items()}
    )
