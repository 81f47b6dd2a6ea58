"""Teaching by construction: text in styles that would mislead a teacher, with the trees it had."""

import random
from collections.abc import Callable, Collection

from conllu import Token

from ..formats.reader import BLANK_ROW
from ..formats.sentence import EMPTY, Sentence

BULLETS = "•••--**–◦▪"
MAX_HEADLINE_WORDS = 14
# What a headline leaves in lower case, if it leaves anything.
MINOR_TAGS = {"ADP", "CCONJ", "DET", "PART"}
NEW_PARAGRAPH = ["# newpar"]

Style = Callable[[list[Sentence]], list[Sentence]]


def restyle(sentences: list[Sentence]) -> list[Sentence]:
    """The sentences of one Doc, now and then in one of the STYLES."""
    if any(len(s.rows) > len(s.words) or EMPTY in (w["head"] for w in s.words) for s in sentences):
        return sentences
    sentences = [end_at_abbreviation(sentence) for sentence in sentences]
    (style,) = random.choices([*STYLES, None], [*STYLES.values(), 1 - sum(STYLES.values())])
    return style(sentences) if style else sentences


def in_capitals(sentences: list[Sentence]) -> list[Sentence]:
    return [recased(sentence, lambda word: word["form"].upper()) for sentence in sentences]


def in_lower_case(sentences: list[Sentence]) -> list[Sentence]:
    return [recased(sentence, lambda word: word["form"].lower()) for sentence in sentences]


def as_headlines(sentences: list[Sentence]) -> list[Sentence]:
    """Each short one stands alone in title case, without its articles and its final period."""
    minor = random.choice([MINOR_TAGS, set()])

    def title_case(word: Token) -> str:
        is_minor = word["upos"] in minor and word["id"] != "1"
        return word["form"] if is_minor else word["form"][:1].upper() + word["form"][1:]

    restyled, follows_headline = [], False
    for sentence in sentences:
        if is_headline := len(sentence.words) <= MAX_HEADLINE_WORDS:
            dropped = [i for i, word in enumerate(sentence.words) if "Art" in word["feats"]]
            dropped += [len(sentence.words) - 1] if sentence.forms[-1] == "." else []
            sentence = recased(without(sentence, dropped), title_case)
        stands_apart = is_headline or follows_headline
        restyled.append(Sentence(NEW_PARAGRAPH, sentence.rows) if stands_apart else sentence)
        follows_headline = is_headline
    return restyled


def as_list(sentences: list[Sentence]) -> list[Sentence]:
    """Each is an item after a bullet. In a text, its line break would give its start away."""
    bullet, has_periods = random.choice(BULLETS), random.random() < 0.5
    items = []
    for sentence in sentences:
        if not has_periods and sentence.forms[-1] == ".":
            sentence = without(sentence, [len(sentence.words) - 1])
        root = next(word["id"] for word in sentence.words if word["head"] == "0")
        marker = Token(BLANK_ROW, id="", form=bullet, upos="PUNCT", head=root, deprel="punct")
        items.append(Sentence(NEW_PARAGRAPH, renumbered([marker, *sentence.words])))
    return items


# The share of Docs that get each style.
STYLES: dict[Style, float] = {
    in_capitals: 0.015,
    in_lower_case: 0.03,
    as_headlines: 0.03,
    as_list: 0.01,
}


def end_at_abbreviation(sentence: Sentence) -> Sentence:
    """Few sentences end in an abbreviation, whose period then does for both. So some are cut after
    one, where that leaves a whole phrase and a tree."""
    for last, word in enumerate(sentence.words[:-2]):
        is_abbreviation = word["form"].endswith(".") and word["form"].replace(".", "").isalpha()
        if is_abbreviation and last > 2 and random.random() < 0.5:
            whole = in_place_of_its_noun(sentence, last)
            heads = whole.heads
            if last not in heads[last + 1 :] and heads[last] < last >= max(heads[:last]):
                return without(whole, range(last + 1, len(heads)))
    return sentence


def in_place_of_its_noun(sentence: Sentence, place: int) -> Sentence:
    """A compound's first part can stand for the whole, as "the U.S." does for "the U.S. Army"."""
    words, head = [Token(word) for word in sentence.words], sentence.heads[place]
    if words[place]["deprel"] == "compound" and head > place:
        for word in words[:place]:
            if word["head"] == words[head]["id"]:
                word["head"] = words[place]["id"]
        words[place].update(head=words[head]["head"], deprel=words[head]["deprel"])
    return Sentence(sentence.comments, words)


def recased(sentence: Sentence, recase: Callable[[Token], str]) -> Sentence:
    return Sentence(sentence.comments, [Token(w, form=recase(w)) for w in sentence.words])


def without(sentence: Sentence, dropped: Collection[int]) -> Sentence:
    """The sentence as it is, if what is left would be no tree."""
    kept = [i for i in range(len(sentence.words)) if i not in dropped]
    heads = sentence.heads
    if not kept or any(heads[i] in dropped for i in kept):
        return sentence
    rows = renumbered([sentence.words[i] for i in kept])
    rows[-1]["misc"] = EMPTY
    return Sentence(sentence.comments, rows)


def renumbered(words: list[Token]) -> list[Token]:
    ids = {"0": "0"} | {word["id"]: str(number) for number, word in enumerate(words, 1)}
    return [Token(word, id=ids[word["id"]], head=ids[word["head"]]) for word in words]
