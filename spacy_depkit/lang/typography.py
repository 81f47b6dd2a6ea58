"""A word without the differences that only its typesetting makes."""

import re
import unicodedata

# Accents and modifier letters that are typed for an apostrophe.
ODD_APOSTROPHES = "´`ʼ"
ONE_APOSTROPHE = str.maketrans(dict.fromkeys(ODD_APOSTROPHES, "'"))
PLAIN_QUOTES = str.maketrans("‘’“”", "''\"\"")
CLITIC_APOSTROPHE = re.compile(rf"[{ODD_APOSTROPHES}](?=[^\W\d]{{1,2}}$)")


def plain_typography(text: str) -> str:
    """Composed characters and straight quotes."""
    if text.isascii() and "`" not in text:
        return text
    return CLITIC_APOSTROPHE.sub("'", unicodedata.normalize("NFC", text)).translate(PLAIN_QUOTES)
