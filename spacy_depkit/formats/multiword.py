"""Writes a token that stands for several words as CoNLL-U does: a range, and then the words."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from conllu import Token as Row
from spacy.tokens import Span

from .cells import sorted_features
from .reader import BLANK_ROW
from .sentence import CONFIDENCE, EMPTY, NO_SPACE, confidence_of


class Word(NamedTuple):
    form: str
    lemma: str = ""
    upos: str = ""
    xpos: str = ""
    feats: str = ""
    # None for the highest word.
    label: str | None = None
    # The characters from this token's start to that of its head's, and the head's place among its
    # token's words.
    head_distance: int = 0
    head_word: int = 0
    # Its confidence, as a share of the token's.
    share: float = 1.0


def with_words(rows: list[Row], span: Span, multiword: Mapping[int, Sequence[Word]]) -> list[Row]:
    """`rows` are those of the span's tokens, less whitespace."""
    tokens = [token for token in span if not token.is_space]
    # One that the parser has not read as words stays one word.
    parsed = [multiword.get(token.i, ()) for token in tokens]
    parsed = [own if sum(word.label is None for word in own) == 1 else () for own in parsed]
    firsts, tops, n_words = {}, {"0": "0"}, 0
    for token, row, words in zip(tokens, rows, parsed, strict=True):
        top = next((place for place, word in enumerate(words) if word.label is None), 0)
        firsts[token.idx], tops[row["id"]] = (n_words + 1, len(words) or 1), str(n_words + 1 + top)
        n_words += len(words) or 1
    result = []
    for token, row, words in zip(tokens, rows, parsed, strict=True):
        row, (first, _) = Row(row, id=tops[row["id"]], head=tops[row["head"]]), firsts[token.idx]
        if not words:
            result.append(row)
            continue
        span_id, misc = f"{first}-{first + len(words) - 1}", NO_SPACE * (NO_SPACE in row["misc"])
        result.append(Row(BLANK_ROW, id=span_id, form=row["form"], misc=misc or EMPTY))
        for number, word in enumerate(words, first):
            head, label = row["head"], row["deprel"]
            if word.label is not None:
                # Retokenizing may have taken its head away.
                start, count = firsts.get(token.idx + word.head_distance, (0, 0))
                head = str(start + word.head_word) if word.head_word < count else row["id"]
                label = word.label
            result.append(word_row(word, number, head, label, confidence_of(row)))
    return result


def word_row(word: Word, number: int, head: str, label: str, confidence: float | None) -> Row:
    tags = word.lemma, word.upos or "X", word.xpos, sorted_features(word.feats)
    misc = "" if confidence is None else f"{CONFIDENCE}={confidence * word.share:.4f}"
    cells = str(number), word.form, *tags, head, label, "", misc
    return Row((name, cell or EMPTY) for name, cell in zip(BLANK_ROW, cells, strict=True))
