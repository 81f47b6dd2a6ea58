"""A Doc's arcs above a confidence, as tokens or as features."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from spacy.tokens import Doc, Span, Token

from ..util.errors import DepkitError

MinConfidence = float | Mapping[str, float | None]


class Arc(NamedTuple):
    """The root's arc has the root as its head. Without a parser of ours, confidence is None."""

    head: Token
    dependent: Token
    label: str
    confidence: float | None


def is_trusted(confidence: float | None, min_confidence: float) -> bool:
    """An unknown confidence passes only where none is asked for."""
    return min_confidence <= 0 if confidence is None else confidence >= min_confidence


def check_filter(text: Doc | Span, min_confidence: MinConfidence) -> None:
    if not isinstance(text, Doc | Span):
        raise DepkitError(
            f"Expected a parsed Doc or Span, not {type(text).__name__}. Call nlp first."
        )
    if not (isinstance(min_confidence, Mapping) or 0 <= min_confidence <= 1):
        raise DepkitError(f"min_confidence is from 0 to 1, not {min_confidence}.")
    if not len(text):
        return
    if not text.doc.has_annotation("DEP"):
        raise DepkitError("The Doc has no dependency tree. Run a parser on it first.")
    if min_confidence and text.doc._.dep_confidence_method is None:
        raise DepkitError(
            "The Doc has no confidence to filter on. Parse it with a depkit parser, or add "
            "depkit_confidence after spaCy's."
        )


def confident_arcs(
    text: Doc | Span, min_confidence: MinConfidence = 0.9, labels: Collection[str] | None = None
) -> Iterator[Arc]:
    """The arcs of the words that have at least this confidence, which may be given by label.

    A label in `labels` also stands for its subtypes: `nsubj` for `nsubj:pass`.
    """
    check_filter(text, min_confidence)
    wanted = {labels} if isinstance(labels, str) else labels

    def passes(arc: Arc) -> bool:
        if wanted is not None and not (arc.label in wanted or arc.label.split(":")[0] in wanted):
            return False
        if not isinstance(min_confidence, Mapping):
            return is_trusted(arc.confidence, min_confidence)
        own = min_confidence.get(arc.label)
        return is_trusted(arc.confidence, math.inf if own is None else own)

    words = (token for token in text if not token.is_space)
    return filter(passes, (Arc(w.head, w, w.dep_, w._.dep_confidence) for w in words))


def word_pairs(
    text: Doc | Span, min_confidence: MinConfidence = 0.7, *, words: bool = False
) -> list[str]:
    """Confident arcs as `head→dependent`, and the words too if asked, all in lower case.

    It is an `analyzer` for scikit-learn's vectorizers. Roots and punctuation make no pairs.
    """
    pairs = [
        f"{head.lower_}→{dependent.lower_}"
        for head, dependent, _, _ in confident_arcs(text, min_confidence)
        if head != dependent and not (head.is_punct or dependent.is_punct)
    ]
    return [token.lower_ for token in text if words and not token.is_space] + pairs
