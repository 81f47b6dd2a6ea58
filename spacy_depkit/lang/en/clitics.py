"""The endings of English contractions."""

import re

from ..rules import APOSTROPHE, LETTER
from ..typography import ODD_APOSTROPHES

ENDINGS = "s|m|d|re|ve|ll"
CLITIC = rf"(?i:n{APOSTROPHE}t|{APOSTROPHE}(?:{ENDINGS}))(?!{LETTER})"
ODD_CLITIC = re.compile(f"n[{ODD_APOSTROPHES}]t|[{ODD_APOSTROPHES}]({ENDINGS})", re.IGNORECASE)
