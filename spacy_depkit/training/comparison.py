"""Fits and scores every confidence method on the same parses."""

import time
from collections.abc import Iterator, Sequence
from typing import Any

from spacy.language import Language

from ..confidence.measures import calibration_error, confidence_scores, midpoint_rmse
from ..confidence.model import MethodDoesNotFit, method_names
from ..formats.sentence import Sentence
from ..util.errors import DepkitError
from ..util.terminal import tell
from .assembly import place_scorer, require_parsers
from .calibrate import parse_both_ways, parse_gold_words
from .cascade import find_reviser

LEFT_OUT_IN_TURN = ("text", "parse", "agreement", "neighbours", "probabilities")


def compare_methods(
    nlp: Language, dev: Sequence[Sentence], test: Sequence[Sentence]
) -> dict[str, dict[str, Any]]:
    """By method: its scores on `test`, those before calibration as `raw_*`, and its cost."""
    if find_reviser(nlp):
        raise DepkitError(
            "Methods are compared on one parser, so name a pipeline that is no cascade."
        )
    has_second = len(require_parsers(nlp)) > 1
    place_scorer(nlp, None, None)
    fitting, testing = parse_both_ways(nlp, dev), parse_gold_words(nlp, test)
    results = {}
    for name, method, options in candidates(has_second):
        scorer = place_scorer(nlp, method, options)
        try:
            scorer.fit(fitting)
        except MethodDoesNotFit:
            tell(f"{name}: does not fit this parser")
            continue
        batch, outcomes, *_ = scorer.held_out(testing)
        start = time.perf_counter()
        raw = scorer.confidence.estimator.predict(batch)
        seconds = time.perf_counter() - start
        correct = outcomes.is_right[outcomes.is_known]
        before, after = (e.arc[outcomes.is_known] for e in (raw, scorer.confidence.calibrated(raw)))
        results[name] = {
            "raw_ece": calibration_error(correct, before),
            "raw_rmse": midpoint_rmse(correct, before),
            **confidence_scores(correct, after),
            "microseconds_per_word": 1e6 * seconds / len(raw.arc),
        }
        tell(f"{name}: done")
    return results


def candidates(has_second: bool) -> Iterator[tuple[str, str, dict[str, Any]]]:
    for method in method_names():
        yield method, method, {}
    for group in LEFT_OUT_IN_TURN:
        if group != "agreement" or has_second:
            yield f"logistic without {group}", "logistic", {group: False}
