"""English."""

from ..language import LanguageData
from .restyling import STYLES
from .tokens import TOKEN_RULES

DATA = LanguageData(token_rules=TOKEN_RULES, styles=STYLES)
