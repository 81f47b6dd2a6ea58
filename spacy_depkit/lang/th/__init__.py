"""Thai, whose words do not inflect, and whose sentences end with a space."""

from ..language import LanguageData

DATA = LanguageData(inflects=False, space_odds=500)
