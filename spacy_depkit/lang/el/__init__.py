"""Greek."""

from ..language import LanguageData
from ..punctuation import split_number_periods
from ..rules import Change

DATA = LanguageData(token_rules=[Change("periods after numbers", split_number_periods, r"[\d%]\.")])
