"""The error for anything that the user, not the package, has to put right."""


class DepkitError(ValueError):
    """Bad input or misuse. The message names the cause and is fit to show without a traceback."""
