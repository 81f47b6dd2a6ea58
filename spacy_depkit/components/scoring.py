"""The scores that appear in `spacy evaluate` and the training log."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from spacy.pipeline.dep_parser import parser_score
from spacy.training import Example
from spacy.util import registry

from ..confidence.measures import confidence_scores
from ..parsing.gold import judge_arcs

DEFAULT_SCORER = {"@scorers": "spacy-depkit.parser_scorer.v1"}


@registry.scorers("spacy-depkit.parser_scorer.v1")
def make_parser_scorer() -> Callable[..., dict[str, Any]]:
    return score_parser


def score_parser(examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
    """spaCy's own parser scores, which leave out punctuation, and those of the confidence."""
    examples = list(examples)
    return parser_score(examples, **kwargs) | score_confidence(examples)


def score_confidence(examples: Iterable[Example]) -> dict[str, Any]:
    correct, confidence = [], []
    for example in examples:
        doc = example.predicted
        heads = np.array([token.head.i for token in doc], dtype=np.intp)
        is_known, _, is_right = judge_arcs(example, heads, [token.dep_ for token in doc])
        for i in np.flatnonzero(is_known).tolist():
            if (value := doc[i]._.dep_confidence) is not None:
                correct.append(is_right[i])
                confidence.append(value)
    scores = confidence_scores(np.array(correct), np.array(confidence)) if correct else {}
    return {f"dep_{name}": scores.get(name) for name in ("ece", "auroc", "kept_at_98")}
