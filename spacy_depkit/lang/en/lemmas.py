"""English lemmas by WordNet: the real word that, inflected as the tag says, gives the form."""

import gzip
import json
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

WORDNET = Path(__file__).with_name("wordnet.json.gz")
# By Penn tag: the part of speech, and the regular ending.
INFLECTIONS = {
    **{"NN": ("NOUN", ""), "NNS": ("NOUN", "s"), "VB": ("VERB", ""), "VBP": ("VERB", "")},
    **{"VBZ": ("VERB", "s"), "VBD": ("VERB", "ed"), "VBN": ("VERB", "ed"), "VBG": ("VERB", "ing")},
    **{"JJR": ("ADJ", "er"), "JJS": ("ADJ", "est")},
}
ENDINGS = {"NOUN": ["s"], "VERB": ["s", "ed", "ing"], "ADJ": ["er", "est"]}
# What is left of a modal in "shan't", "won't" and "can't".
CLIPPED = {"sha": "shall", "wo": "will", "ca": "can"}
# One syllable that ends in one vowel and one consonant, which then has to be doubled.
SHORT_SYLLABLE = re.compile(r"(qu|[^aeiou])*[aeiou][^aeiouwxy]")
PREFIXED = re.compile(r"(.+-|co|dis|mis|out|over|pre|re|un|under)([a-z]{3,})")
# A plural is a word of its own, as "species" is, where it is this much commoner than its singular.
PLURAL_ONLY = 25


class WordNet(NamedTuple):
    """Words come with how often a text has them."""

    lemmas: dict[str, dict[str, int]]
    irregular: dict[str, dict[str, list[str]]]
    # Words of any kind and form, whether or not WordNet has them.
    common: dict[str, int]


@cache
def wordnet() -> WordNet:
    return WordNet(**json.loads(gzip.decompress(WORDNET.read_bytes())))


def find_lemma(form: str, pos: str, tag: str, features: str) -> str | None:
    """`form` is in lower case, and any of its tags may be empty. None if no real word will do."""
    if form in CLIPPED and (pos == "AUX" or tag == "MD"):
        return CLIPPED[form]
    pos, ending = INFLECTIONS.get(tag) or (pos, ending_for(form, pos, features))
    if pos not in ENDINGS or (tag and tag not in INFLECTIONS) or not form[:1].isalpha():
        return None
    lemmas, irregular = wordnet().lemmas[pos], wordnet().irregular[pos].get(form)
    if not ending and form in lemmas:
        return form
    if irregular and (ending or pos == "VERB"):
        return max(irregular, key=lambda lemma: lemmas.get(lemma, -1))
    if found := [stem for stem in stems(form, ending) if stem in lemmas]:
        lemma = max(found, key=lemmas.__getitem__)
        is_plural_only = pos == "NOUN" and lemmas.get(form, 0) > PLURAL_ONLY * (lemmas[lemma] + 1)
        return form if is_plural_only else lemma
    # Like "put" and "sheep", it does not change.
    return form if form in lemmas else unlisted_lemma(form, pos, tag, ending)


def unlisted_lemma(form: str, pos: str, tag: str, ending: str) -> str | None:
    """For "redrew", "texted" and others that WordNet lacks."""
    parts = PREFIXED.fullmatch(form)
    if parts and (base := find_lemma(parts[2], pos, tag, "") or "") in wordnet().lemmas[pos]:
        return parts[1] + base
    undoubled = re.findall(rf"(.+?([^aeiou]))\2e?{ending}$", form) if ending else []
    found = [*stems(form, ending), *(stem for stem, _ in undoubled)]
    words = (stem for stem in found if len(stem) > 2 and is_word(stem))
    return max(words, key=lambda stem: wordnet().common.get(stem, 0), default=None)


def ending_for(form: str, pos: str, features: str) -> str:
    """Where there is no Penn tag."""
    is_base = "Number=Sing" in features if pos == "NOUN" else re.search("=(Inf|Imp|Pos)", features)
    return (
        "" if is_base else next(filter(form.endswith, ENDINGS.get(pos, ())), "ed" * bool(features))
    )


def stems(form: str, ending: str) -> Iterator[str]:
    """What English spelling could have made the form from. WordNet lists doubled consonants."""
    if ending == "s" and form.endswith("men"):
        yield f"{form[:-3]}man"
    if not (ending and form.endswith(ending)) or len(stem := form[: -len(ending)]) < 2:
        return
    if ending == "s":
        yield from [stem] if not stem.endswith("s") else []
        yield from [stem[:-1]] if re.search("(s|x|z|ch|sh|o)e$", stem) else []
        yield from [f"{stem[:-2]}y"] if stem.endswith("ie") else []
        return
    yield from [] if SHORT_SYLLABLE.fullmatch(stem) else [stem]
    yield f"{stem}e"
    yield from [f"{stem[:-1]}y"] if stem.endswith("i") and ending != "ing" else []


def is_word(form: str) -> bool:
    """WordNet has so many abbreviations that short strings count only if they are in use."""
    words = wordnet()
    return form in words.common or (
        len(form) > 3 and any(form in own for own in words.lemmas.values())
    )
