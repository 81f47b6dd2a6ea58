"""Chinese."""

from ..language import LanguageData
from .restyling import STYLES

DATA = LanguageData(styles=STYLES)
