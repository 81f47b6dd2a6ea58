"""What the rest of the package asks about a set of dependency labels."""

from collections.abc import Callable
from typing import NamedTuple

from ..trees.nodes import Node


class Scheme(NamedTuple):
    # How it is saved, and how messages call it.
    name: str
    title: str
    # Its labels, without subtypes.
    labels: frozenset[str] = frozenset()
    # Whether content words head function words, as in Universal Dependencies.
    is_universal: bool = False
    # Rewrites a sentence's tree in the labels of UD 2, as far as the fact rules need.
    to_universal: Callable[[list[Node]], None] | None = None


def labels(text: str) -> frozenset[str]:
    return frozenset(text.split())


def base_label(label: str) -> str:
    """The `nsubj` of `nsubj:pass`."""
    return label.partition(":")[0]
