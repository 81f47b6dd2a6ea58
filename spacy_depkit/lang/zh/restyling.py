"""Chinese as people type it."""

from ...formats.editing import respelled
from ...formats.sentence import Sentence
from ...schemes import Scheme
from ..language import Style

ASCII_MARKS = str.maketrans("，。！？：；（）“”", ',.!?:;()""')


def with_ascii_marks(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    return [respelled(s, lambda word: word["form"].translate(ASCII_MARKS)) for s in sentences]


STYLES: dict[Style, float] = {with_ascii_marks: 0.08}
