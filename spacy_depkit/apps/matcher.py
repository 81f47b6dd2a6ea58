"""spaCy's DependencyMatcher, with the confidence of each match."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from spacy.matcher import DependencyMatcher
from spacy.tokens import Doc, Span, Token
from spacy.vocab import Vocab

from ..annotations.extensions import arcs_between, group_confidence
from .arcs import check_filter, is_trusted

Pattern = list[dict[str, Any]]
# The operators that look only at the order of the words.
WORD_ORDER = (".", ".*", ";", ";*")


class Match(NamedTuple):
    """`tokens` go by RIGHT_ID. `arcs` are the dependents of the arcs that the pattern relied on,
    and `confidence` is P(all of those are right)."""

    key: str
    tokens: dict[str, Token]
    arcs: list[Token]
    confidence: float | None


class ConfidenceMatcher:
    def __init__(self, vocab: Vocab) -> None:
        self._matcher = DependencyMatcher(vocab, validate=True)
        self._patterns: dict[int, tuple[str, Pattern]] = {}

    def add(self, key: str, patterns: Sequence[Pattern]) -> None:
        """Takes the patterns of `DependencyMatcher.add`."""
        for pattern in patterns:
            # spaCy's matches do not say which of a key's patterns they came from.
            own_key = f"{key} {len(self._patterns)}"
            self._matcher.add(own_key, [pattern])
            self._patterns[self._matcher.vocab.strings[own_key]] = key, pattern

    def __call__(self, text: Doc | Span, min_confidence: float = 0.0) -> list[Match]:
        check_filter(text, min_confidence)
        matches = []
        for id_, places in self._matcher(text):
            key, pattern = self._patterns[id_]
            tokens = {node["RIGHT_ID"]: text[i] for node, i in zip(pattern, places, strict=True)}
            arcs = used_arcs(pattern, tokens)
            matches.append(
                Match(key, tokens, arcs, group_confidence(arcs, "path") if arcs else 1.0)
            )
        return [match for match in matches if is_trusted(match.confidence, min_confidence)]


def used_arcs(pattern: Pattern, tokens: dict[str, Token]) -> list[Token]:
    arcs = set()
    for node in pattern:
        token = tokens[node["RIGHT_ID"]]
        if "DEP" in map(str.upper, node["RIGHT_ATTRS"]):
            arcs.add(token)
        if "LEFT_ID" in node and node["REL_OP"] not in WORD_ORDER:
            arcs.update(arcs_between(tokens[node["LEFT_ID"]], token) or [])
    return sorted(arcs)
