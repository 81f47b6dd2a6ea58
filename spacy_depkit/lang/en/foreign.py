"""Tells English words from those of other languages."""

import re
from collections.abc import Collection

from .lemmas import ENDINGS, is_word, stems, wordnet

# Log odds. Two thirds of the words of German or Spanish are unknown, and few of any English.
UNKNOWN_WORD, KNOWN_WORD = 3.0, -1.0
COMMONEST = {"and", "are", "have", "it", "of", "that", "the", "this", "to", "with", "you"}
OTHER_SCRIPT = re.compile(r"[^\W\d_\x00-\u024f\u1e00-\u1eff]")


def foreign_odds(form: str) -> float:
    """How much the word adds to the log odds that its sentence is not English."""
    if not form.isascii() and (n_letters := len(OTHER_SCRIPT.findall(form))) > 1:
        # A whole Chinese sentence can be one token.
        return UNKNOWN_WORD * min(max(n_letters / 3, 1), 8)
    # A name, a code or a lone letter could be in any language.
    if not (form.islower() and form.isalpha() and len(form) > 1):
        return 0.0
    endings = {ending for own in ENDINGS.values() for ending in own}
    bases = (stem for ending in endings for stem in stems(form, ending) if len(stem) > 3)
    return (
        KNOWN_WORD
        if is_word(form) or form in wordnet().irregular["VERB"] or any(map(is_word, bases))
        else UNKNOWN_WORD
    )


def is_english(forms: Collection[str]) -> bool:
    """`--lang xx` does not say what a treebank's language is."""
    return sum(form.lower() in COMMONEST for form in forms) > 0.06 * len(forms)
