"""The output formats of `depkit parse`. Each turns a stream of sentences into a stream of text."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from conllu import Token as Row

from ..formats.conllu_plus import serialize_all
from ..formats.sentence import EMPTY, Columns, ParsedSentence, Sentence, confidence_of
from ..formats.writer import Thresholds, is_doubtful, without_doubtful_arcs
from ..util.terminal import printable
from .spreadsheets import csv_lines
from .text import table
from .trees import default_threshold, tree_page

TABLE_HEADER = ["#", "word", "tag", "label", "head", "confidence", ""]
WORD_COLUMNS = [
    *("id", "sent_id", "word", "form", "lemma", "upos", "xpos", "feats"),
    *("head", "deprel", "confidence"),
]


@dataclass(frozen=True)
class Output:
    """One of the FORMATS, and its settings."""

    format: str
    thresholds: Thresholds | None = None
    columns: Columns = ()

    @property
    def has_sentence_confidence(self) -> bool:
        return self.format == "jsonl"

    def kept_of(self, sentence: Sentence) -> Sentence:
        return without_doubtful_arcs(sentence, self.thresholds) if self.thresholds else sentence

    def text_of(self, results: Iterable[ParsedSentence]) -> Iterator[str]:
        return FORMATS[self.format](results, self)


def as_conllu(results: Iterable[ParsedSentence], output: Output) -> Iterator[str]:
    return serialize_all((output.kept_of(parsed.sentence) for parsed in results), output.columns)


def as_jsonl(results: Iterable[ParsedSentence], output: Output) -> Iterator[str]:
    for sentence, confidence, document in results:
        if not sentence.words:
            continue
        record = {
            "sent_id": sentence.comment("sent_id"),
            **({} if document is None else {"id": document}),
            "text": sentence.text,
            "confidence": None if confidence is None else round(confidence, 4),
            "tokens": [token_record(row) for row in output.kept_of(sentence).words],
        }
        yield json.dumps(record, ensure_ascii=False) + "\n"


def token_record(row: Row) -> dict[str, Any]:
    known = {name: None if row[name] == EMPTY else row[name] for name in row}
    return {
        "id": int(row["id"]),
        "form": row["form"],
        "lemma": known["lemma"],
        "upos": known["upos"],
        "xpos": known["xpos"],
        "feats": known["feats"],
        "head": known["head"] and int(row["head"]),
        "deprel": known["deprel"],
        "confidence": confidence_of(row),
    }


def as_csv(results: Iterable[ParsedSentence], output: Output) -> Iterator[str]:
    rows = (
        word | {"id": document, "sent_id": sentence.comment("sent_id"), "word": word["id"]}
        for sentence, _, document in results
        for word in map(token_record, output.kept_of(sentence).words)
    )
    return csv_lines(WORD_COLUMNS, rows)


def as_table(results: Iterable[ParsedSentence], output: Output) -> Iterator[str]:
    for sentence, *_ in results:
        if not sentence.words:
            continue
        rows, forms = [TABLE_HEADER], sentence.forms
        for row in sentence.words:
            head, confidence = int(row["head"]), confidence_of(row)
            rows.append(
                [
                    *(row[name] for name in ("id", "form", "upos", "deprel")),
                    f"{head} {forms[head - 1]}" if head else "",
                    "" if confidence is None else f"{confidence:.3f}",
                    "? doubtful" * is_doubtful(row, output.thresholds or default_threshold),
                ]
            )
        yield f"{printable(sentence.text)}\n{table(rows, '><<<<><')}\n"


def as_html(results: Iterable[ParsedSentence], output: Output) -> Iterator[str]:
    return tree_page((sentence for sentence, *_ in results), output.thresholds or default_threshold)


FORMATS: dict[str, Callable[[Iterable[ParsedSentence], Output], Iterator[str]]] = {
    "table": as_table,
    "conllu": as_conllu,
    "jsonl": as_jsonl,
    "html": as_html,
    "csv": as_csv,
}
