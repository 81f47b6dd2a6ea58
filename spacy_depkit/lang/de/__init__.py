"""German."""

from ..language import LanguageData
from ..punctuation import ORDINALS

# spaCy's rules leave the period on any number, so that no sentence could end with a year.
DATA = LanguageData(token_rules=[ORDINALS])
