"""Draws trees as SVG. An arc's confidence shows in its number, weight, shade and dashes."""

from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import NamedTuple

from spacy.tokens import Doc, Span

from ..formats.cells import read_cells
from ..formats.sentence import EMPTY, Sentence, confidence_of
from ..formats.writer import Threshold, is_doubtful, text_rows
from ..util.arrays import UNKNOWN
from ..util.errors import DepkitError
from ..util.terminal import printable
from .pages import get_template
from .text import display_width, is_right_to_left

# Below this confidence an arc is marked as doubtful, unless the user names another.
DOUBTFUL_BELOW = 0.9
LETTER_WIDTH, LABEL_LETTER_WIDTH, LEVEL_HEIGHT, WORDS_HEIGHT = 9, 6.6, 32, 44


class Word(NamedTuple):
    x: float
    form: str
    tag: str


class Arc(NamedTuple):
    start: float
    end: float
    top: float
    label: str
    confidence: float | None
    is_doubtful: bool
    is_marked: bool


class Drawing(NamedTuple):
    text: str
    width: float
    baseline: float
    words: list[Word]
    arcs: list[Arc]
    direction: str


class Html(str):
    """A string that a notebook shows as HTML."""

    def _repr_html_(self) -> str:
        return str(self)


def default_threshold(label: str) -> float:
    return DOUBTFUL_BELOW


def render(parsed: Doc | Span, *, min_confidence: float = DOUBTFUL_BELOW) -> Html:
    """Draw each sentence's tree, with arcs below `min_confidence` dashed.

    The result is a string of HTML that shows as the drawing when it ends a notebook cell.
    """
    part = parsed[:]
    if not part.doc.has_annotation("DEP"):
        raise DepkitError("There is no tree to draw. Run the text through a parser first.")
    spans = (span for span in part.doc.sents if span.end > part.start and span.start < part.end)
    cells = read_cells(part.doc)
    sentences = [Sentence([], text_rows(span, cells)) for span in spans]
    drawings = [draw(s, lambda _: min_confidence) for s in sentences if s.rows]
    return Html(get_template("trees").render(drawings=drawings))


def tree_page(sentences: Iterable[Sentence], threshold: Threshold) -> Iterator[str]:
    """A whole page, piece by piece as the sentences arrive."""
    drawings = (draw(sentence, threshold) for sentence in sentences if sentence.rows)
    return get_template("tree_page").generate(drawings=drawings)


def draw(sentence: Sentence, threshold: Threshold, marked: int | None = None) -> Drawing:
    rows, heads = sentence.words, sentence.heads
    widths = [
        max(display_width(row["form"]) * LETTER_WIDTH, len(row["deprel"]) * LABEL_LETTER_WIDTH, 44)
        + 22
        for row in rows
    ]
    # A label sits on its arc, and the shortest arcs reach only to the next word.
    for word, head in enumerate(heads):
        if head != UNKNOWN and abs(head - word) == 1:
            widths[head] = max(widths[head], len(rows[word]["deprel"]) * LABEL_LETTER_WIDTH + 26)
    centres = [end - width / 2 for end, width in zip(accumulate(widths), widths, strict=True)]
    if is_mirrored := is_right_to_left("".join(sentence.forms)):
        centres = [sum(widths) - x for x in centres]
    levels = arc_levels(heads)
    baseline = max(levels.values(), default=0) * LEVEL_HEIGHT + 18
    arcs = []
    for word, level in levels.items():
        row, head = rows[word], heads[word]
        # Arcs leave a head beside its centre, clear of the arrow that comes into it.
        start = centres[head] + 7 * (
            (centres[word] > centres[head]) - (centres[word] < centres[head])
        )
        about = row["deprel"], confidence_of(row), is_doubtful(row, threshold), word == marked
        arcs.append(Arc(start, centres[word], baseline - level * LEVEL_HEIGHT, *about))
    words = [
        Word(x, printable(row["form"]), "" if row["upos"] == EMPTY else row["upos"])
        for x, row in zip(centres, rows, strict=True)
    ]
    direction = "rtl" if is_mirrored else "ltr"
    return Drawing(printable(sentence.text), sum(widths), baseline, words, arcs, direction)


def arc_levels(heads: list[int]) -> dict[int, int]:
    """By dependent, a height that is above every shorter arc under it. The root's is above all."""
    gaps, levels = [0] * len(heads), {}
    arcs = [word for word, head in enumerate(heads) if head not in (word, UNKNOWN)]
    for word in sorted(arcs, key=lambda word: abs(heads[word] - word)):
        left, right = sorted((word, heads[word]))
        levels[word] = max(gaps[left:right]) + 1
        gaps[left:right] = [levels[word]] * (right - left)
    roots = [word for word, head in enumerate(heads) if word == head]
    return levels | {root: max(gaps[max(root - 1, 0) : root + 1]) + 1 for root in roots}
