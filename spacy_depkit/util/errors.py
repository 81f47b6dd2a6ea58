"""The error for anything that the user, not the package, has to put right."""

from collections.abc import Iterable


class DepkitError(ValueError):
    """Bad input or misuse. The message names the cause and is fit to show without a traceback."""


def check_choice(what: str, value: str, choices: Iterable[str]) -> None:
    if value not in choices:
        raise DepkitError(f"Unknown {what} '{value}'. Choose from: {', '.join(choices)}.")
