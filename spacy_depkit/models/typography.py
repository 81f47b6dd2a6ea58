"""A word without the differences that only its typesetting makes."""

import re
import unicodedata

PLAIN_QUOTES = str.maketrans("‘’“”", "''\"\"")
# Accents and modifier letters that are typed for the apostrophe of a clitic.
STAND_IN_APOSTROPHE = re.compile(r"[´`ʼ](?=[^\W\d]{1,2}$)")


def plain_typography(text: str) -> str:
    """Composed characters and straight quotes."""
    if text.isascii() and "`" not in text:
        return text
    return STAND_IN_APOSTROPHE.sub("'", unicodedata.normalize("NFC", text)).translate(PLAIN_QUOTES)
