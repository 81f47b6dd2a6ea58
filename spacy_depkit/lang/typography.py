"""Scripts, and a word without the differences that only its typesetting makes."""

import re
import unicodedata

# Scripts without spaces between words, for a character class. The first has their marks too.
HAN_AND_KANA = r"\u3000-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff"
THAI_AND_KIN = r"\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff"
IS_WIDE = re.compile(f"[{HAN_AND_KANA}]")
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
