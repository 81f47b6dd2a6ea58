"""Changes to a sentence's words that leave it a tree. Each returns a new Sentence."""

from collections.abc import Callable, Collection

from conllu import Token

from .examples import spaces_after
from .reader import BLANK_ROW
from .sentence import EMPTY, NO_SPACE, Sentence

NEW_PARAGRAPH = ["# newpar"]


def plain_words(sentence: Sentence) -> Sentence:
    """Without multiword ranges and empty nodes, and with nothing but the spacing in MISC."""
    spaced = zip(sentence.words, spaces_after(sentence), strict=True)
    rows = [Token(word, misc=EMPTY if has_space else NO_SPACE) for word, has_space in spaced]
    return Sentence(sentence.comments, rows)


def new_word(form: str, upos: str, head: str, label: str, **fields: str) -> Token:
    """It gets its number from `renumbered`. Words that hang from it need it to have an `id`."""
    known = {"id": "", "form": form, "lemma": form, "upos": upos, "head": head, "deprel": label}
    return Token(BLANK_ROW | known | fields)


def root_of(sentence: Sentence) -> Token:
    return next(word for word in sentence.words if word["head"] == "0")


def respelled(sentence: Sentence, spell: Callable[[Token], str]) -> Sentence:
    return Sentence(sentence.comments, [Token(w, form=spell(w)) for w in sentence.words])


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
    return [Token(w, id=str(number), head=ids[w["head"]]) for number, w in enumerate(words, 1)]


def as_paragraph(sentence: Sentence) -> Sentence:
    return Sentence(NEW_PARAGRAPH, sentence.rows)
