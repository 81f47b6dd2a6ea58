"""Progress and messages, which go to standard error."""

import sys
from collections.abc import Iterable
from typing import TypeVar

from tqdm import tqdm

Item = TypeVar("Item")


def progress_bar(
    items: Iterable[Item], action: str, unit: str, total: int | None = None, *, hidden: bool = False
) -> Iterable[Item]:
    """A bar that appears in a terminal once the work has lasted a second."""
    return tqdm(
        items,
        action,
        total,
        leave=False,
        unit=f" {unit}",
        delay=1,
        disable=True if hidden else None,
    )


def tell(message: str) -> None:
    tqdm.write(message, file=sys.stderr)
