"""Progress and messages, which go to standard error, and text that is safe to show."""

import re
import sys
from collections.abc import Iterable
from typing import TypeVar

from tqdm import tqdm

Item = TypeVar("Item")
CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
CONTROL_BUT_LAYOUT = re.compile(rf"(?![\t\n]|\r\n){CONTROL.pattern}")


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
    tqdm.write(printable_lines(message), file=sys.stderr)


def printable(text: str, control: re.Pattern[str] = CONTROL) -> str:
    """Control characters in users' text must not steer the terminal."""
    return control.sub(lambda found: ascii(found[0])[1:-1], text)


def printable_lines(text: str) -> str:
    return printable(text, CONTROL_BUT_LAYOUT)
