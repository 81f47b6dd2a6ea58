"""Puts a parse into CoNLL-U form."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from conllu import Token as Row
from spacy.tokens import Doc, Span

from .cells import Cells, normalized, read_cells
from .multiword import Word, with_words
from .sentence import CONFIDENCE, EMPTY, NO_SPACE, Sentence, confidence_of

# What a word of plain text gets from a pipeline that has no tagger.
UNKNOWN_UPOS = "X"

# The confidence that an arc with this label needs.
Threshold = Callable[[str], float]


@dataclass(frozen=True)
class Thresholds:
    """A Threshold that can be sent to another process."""

    default: float
    by_label: dict[str, float] = field(default_factory=dict)

    def __call__(self, label: str) -> float:
        return self.by_label.get(label, self.default)


def with_parse(sentence: Sentence, doc: Doc) -> Sentence:
    """A copy of the sentence with the tree of `doc`, which holds its words.

    Lemmas, tags and features are filled in where it has none. All else is kept.
    """
    copy, cells = replace(sentence, rows=list(map(Row, sentence.rows))), read_cells(doc)
    tags = {"lemma": cells.lemma, "upos": cells.upos, "xpos": cells.xpos, "feats": cells.feats}
    for name, column in tags.items():
        for row, cell, is_space in zip(copy.words, column, cells.is_space, strict=True):
            if row[name] == EMPTY and not is_space:
                row[name] = cell
    for i, (row, offset) in enumerate(zip(copy.words, cells.head_offset, strict=True)):
        row["head"] = str(i + 1 + offset) if offset else "0"
        row["deprel"] = cells.deprel[i] if offset else "root"
        row["misc"] = with_item(without_confidence(row["misc"]), cells.confidence[i])
    return copy


def text_sentences(
    doc: Doc, multiword: Mapping[int, Sequence[Word]] = {}
) -> Iterator[tuple[Sentence, Span]]:
    """The sentences of a parsed paragraph, without whitespace tokens."""
    cells, comments = read_cells(doc), ["# newpar"]
    for span in doc.sents:
        if rows := text_rows(span, cells):
            spelled = [row["form"] + " " * (NO_SPACE not in row["misc"]) for row in rows]
            if multiword and any(map(multiword.__contains__, range(span.start, span.end))):
                rows = with_words(rows, span, multiword)
            yield Sentence([*comments, f"# text = {normalized(''.join(spelled))}"], rows), span
            comments = []


def text_rows(span: Span, cells: Cells) -> list[Row]:
    """`cells` are those of the whole Doc."""
    form, lemma, upos, xpos, feats, deprel, confidence, head_offset, is_space, has_space = cells
    words = [i for i in range(span.start, span.end) if not is_space[i]]
    ids, rows, last = {i: str(number) for number, i in enumerate(words, 1)}, [], len(form) - 1
    for i, id_ in ids.items():
        head = ids.get(i + head_offset[i]) if head_offset[i] else "0"
        if head is None:
            head = next((ids[above.i] for above in span.doc[i].ancestors if above.i in ids), "0")
        is_spaced = has_space[i] or i == last or is_space[i + 1]
        row = Row(
            id=id_,
            form=form[i],
            lemma=lemma[i],
            upos=UNKNOWN_UPOS if upos[i] == EMPTY else upos[i],
            xpos=xpos[i],
            feats=feats[i],
            head=head,
            deprel="root" if head == "0" else deprel[i],
            deps=EMPTY,
            misc=confidence[i] if is_spaced else with_item(NO_SPACE, confidence[i]),
        )
        rows.append(row)
    return rows


def with_item(misc: str, item: str) -> str:
    return item if misc == EMPTY else misc if item == EMPTY else f"{misc}|{item}"


def without_confidence(misc: str) -> str:
    if CONFIDENCE not in misc:
        return misc
    others = (item for item in misc.split("|") if not item.startswith(f"{CONFIDENCE}="))
    return "|".join(others) or EMPTY


def is_doubtful(row: Row, threshold: Threshold) -> bool:
    confidence = confidence_of(row)
    return confidence is not None and confidence < threshold(row["deprel"])


def without_doubtful_arcs(sentence: Sentence, threshold: Threshold) -> Sentence:
    """A copy with `_` for the head and label of each arc below its threshold."""
    copy = replace(sentence, rows=list(map(Row, sentence.rows)))
    for row in copy.words:
        if is_doubtful(row, threshold):
            row.update(head=EMPTY, deprel=EMPTY)
    return copy
