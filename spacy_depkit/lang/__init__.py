"""All that is known about single languages. Each folder is named by spaCy's code for one."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec

from .language import LanguageData


@cache
def language_data(code: str | None) -> LanguageData:
    """A language without a folder gets the defaults."""
    module = f"{__name__}.{code}"
    has_folder = code and code.isalpha() and find_spec(module)
    return getattr(import_module(module), "DATA", LanguageData()) if has_folder else LanguageData()
