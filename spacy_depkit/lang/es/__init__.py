"""Spanish."""

from ..language import LanguageData
from ..rules import after

# What only looks like an infinitive, in "parte", "firme", "modernos", "charla" and the like.
NOT_VERBS = """
afir alar alter apar ar baluar bonapar car char compar confir conver cuader desar
descar disper duar estandar eter exter fir gendar impar iner inter mar mater mer mir moder par pater
per reafir rear repar yer
"""
INFINITIVE = rf"(?<=[aeií]r)(?<![iu]er)(?!{after(NOT_VERBS.split())})"

DATA = LanguageData(enclitics=rf"{INFINITIVE}(?:[mts]e|nos|l[aeo]s?)")
