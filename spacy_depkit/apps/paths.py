"""The paths between entities."""

from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from spacy.tokens import Doc, Span, Token

from ..annotations.extensions import arcs_between, group_confidence
from .arcs import check_filter, is_trusted
from .facts.words import dependents
from .unwrapped import Unwrapped


class EntityPath(NamedTuple):
    """`path` reads like `Ada <-nsubj- met -obj-> Alan`, and `tokens` are its words."""

    first: Span
    second: Span
    tokens: list[Token]
    path: str
    confidence: float | None


def entity_paths(
    text: Doc | Span, min_confidence: float = 0.0, entities: Iterable[Span] | None = None
) -> list[EntityPath]:
    """The path between every two entities of a sentence. By default they are the Doc's own or,
    if no recognizer has run, its names."""
    check_filter(text, min_confidence)
    if entities is None:
        entities = text.ents if text.doc.has_annotation("ENT_IOB") else names(text)
    by_sentence: dict[int, list[Span]] = {}
    for entity in entities:
        by_sentence.setdefault(entity.root.sent.start, []).append(entity)
    pairs = (pair for group in by_sentence.values() for pair in combinations(group, 2))
    paths = (path_of(*pair) for pair in pairs)
    return [path for path in paths if path and is_trusted(path.confidence, min_confidence)]


def names(text: Doc | Span) -> Iterator[Span]:
    parts, unwrapped = ("flat", "compound"), Unwrapped(text)
    for word in unwrapped.words:
        is_part = word.head.pos_ == "PROPN" and word.dep_.startswith(parts)
        if word.pos_ == "PROPN" and not is_part:
            own = (w for w in dependents(word, *parts) if w.pos_ in ("PROPN", "NUM"))
            places = [word.i, *(edge.i for w in own for edge in (w.left_edge, w.right_edge))]
            yield unwrapped.original_span(word.doc[min(places) : max(places) + 1])


def path_of(first: Span, second: Span) -> EntityPath | None:
    arcs = arcs_between(first.root, second.root)
    if not arcs:
        return None
    rising = [word for word in arcs if word == first.root or word.is_ancestor(first.root)]
    falling = [word for word in reversed(arcs) if word not in rising]
    top = rising[-1].head if rising else first.root
    steps = [
        *(f"{w.text} <-{w.dep_}-" for w in rising),
        top.text,
        *(f"-{w.dep_}-> {w.text}" for w in falling),
    ]
    tokens = [*rising, top, *falling]
    return EntityPath(first, second, tokens, " ".join(steps), group_confidence(arcs, "path"))
