"""Chinese as people type it."""

from ...formats.editing import respelled
from ...formats.sentence import Sentence
from ...schemes import Scheme
from ..language import Style

ASCII_MARKS = str.maketrans("，。！？：；（）“”", ',.!?:;()""')
LEFT_OVER = str.maketrans("着“”‘’", "著「」『』")


def with_ascii_marks(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    return [respelled(s, lambda word: word["form"].translate(ASCII_MARKS)) for s in sentences]


def as_from_traditional(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    """With what is left of that script once its characters are simplified one by one."""
    return [respelled(s, lambda word: word["form"].translate(LEFT_OVER)) for s in sentences]


STYLES: dict[Style, float] = {with_ascii_marks: 0.08, as_from_traditional: 0.15}
