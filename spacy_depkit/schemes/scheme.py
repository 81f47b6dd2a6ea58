"""What the rest of the package asks about a set of dependency labels."""

from typing import NamedTuple


class Scheme(NamedTuple):
    # How it is saved, and how messages call it.
    name: str
    title: str
    # Its labels, without subtypes.
    labels: frozenset[str] = frozenset()
    # Whether content words head function words, as in Universal Dependencies.
    is_universal: bool = False


def labels(text: str) -> frozenset[str]:
    return frozenset(text.split())


def base_label(label: str) -> str:
    """The `nsubj` of `nsubj:pass`."""
    return label.partition(":")[0]
