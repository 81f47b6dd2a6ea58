"""Puts a parse into CoNLL-U form."""

import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from conllu import Token as Row
from conllu.parser import DEFAULT_FIELDS
from spacy.tokens import Doc, Span, Token

from .sentence import CONFIDENCE, EMPTY, Sentence, confidence_of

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
    """A copy of the sentence with the tree of `doc`, which holds its words. All else is kept."""
    copy = replace(sentence, rows=[Row(row) for row in sentence.rows])
    for row, token in zip(copy.words, doc, strict=True):
        fill_row(row, token, 0 if token.head.i == token.i else token.head.i + 1)
    return copy


def text_sentences(doc: Doc) -> Iterator[tuple[Sentence, Span]]:
    """The sentences of a parsed paragraph, without whitespace tokens."""
    with_words = (span for span in doc.sents if not all(token.is_space for token in span))
    for number, span in enumerate(with_words):
        # Universal Dependencies requires composed characters.
        text = unicodedata.normalize("NFC", " ".join(span.text.split()))
        comments = [f"# text = {text}"] if number else ["# newpar", f"# text = {text}"]
        yield Sentence(comments, list(text_rows(span))), span


def text_rows(span: Span) -> Iterator[Row]:
    words = [token for token in span if not token.is_space]
    ids = {token.i: number for number, token in enumerate(words, 1)}
    for token in words:
        row = Row(dict.fromkeys(DEFAULT_FIELDS, EMPTY))
        form = unicodedata.normalize("NFC", " ".join(token.text.split()))
        row.update(id=str(ids[token.i]), form=form, upos=token.pos_ or "X")
        row.update(lemma=token.lemma_ or EMPTY, xpos=token.tag_ or EMPTY)
        if not token.whitespace_ and token.i + 1 < len(token.doc) and not token.nbor().is_space:
            row["misc"] = "SpaceAfter=No"
        fill_row(row, token, next((ids[above.i] for above in token.ancestors if above.i in ids), 0))
        yield row


def fill_row(row: Row, token: Token, head: int) -> None:
    row.update(head=str(head), deprel=token.dep_ if head else "root")
    if row["upos"] == EMPTY and not token.is_space:
        row["upos"] = token.pos_ or EMPTY
    if row["feats"] == EMPTY:
        # spaCy sorts features by case, which CoNLL-U does not.
        features = sorted(str(token.morph).split("|"), key=lambda f: f.lower().partition("=")[0])
        row["feats"] = "|".join(features) or EMPTY
    misc = [] if row["misc"] == EMPTY else row["misc"].split("|")
    misc = [item for item in misc if not item.startswith(f"{CONFIDENCE}=")]
    if (confidence := token._.dep_confidence) is not None:
        misc.append(f"{CONFIDENCE}={confidence:.4f}")
    row["misc"] = "|".join(misc) or EMPTY


def is_doubtful(row: Row, threshold: Threshold) -> bool:
    confidence = confidence_of(row)
    return confidence is not None and confidence < threshold(row["deprel"])


def without_doubtful_arcs(sentence: Sentence, threshold: Threshold) -> Sentence:
    """A copy with `_` for the head and label of each arc below its threshold."""
    copy = replace(sentence, rows=[Row(row) for row in sentence.rows])
    for row in copy.words:
        if is_doubtful(row, threshold):
            row.update(head=EMPTY, deprel=EMPTY)
    return copy
