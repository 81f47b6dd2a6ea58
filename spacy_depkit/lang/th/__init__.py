"""Thai, whose words do not inflect."""

from ..language import LanguageData

DATA = LanguageData(inflects=False)
