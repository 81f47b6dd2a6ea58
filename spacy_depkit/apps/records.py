"""Facts and paths as the JSON objects or rows that `depkit extract` writes."""

import json
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from spacy.tokens import Doc, Span

from ..display.spreadsheets import csv_lines
from ..formats.inputs import Paragraph
from ..formats.sentence import Sentence
from .facts.fact import Fact
from .paths import EntityPath

RECORD_COLUMNS = [
    *("type", "id", "subject", "predicate", "preposition", "object", "negated", "kind", "stance"),
    *("source", "first", "second", "path", "confidence", "sentence", "start", "end"),
]


def extraction_records(
    find_facts: Callable[[Doc], list[Fact]],
    find_paths: Callable[[Doc], list[EntityPath]],
    item: Paragraph | Sentence,
    doc: Doc,
) -> list[dict[str, Any]]:
    """Offsets count from the start of a paragraph's document, or of a CoNLL-U sentence."""
    offset = item.offset if isinstance(item, Paragraph) else 0
    id_ = item.document if isinstance(item, Paragraph) else item.comment("sent_id")

    def record(kind: str, fields: dict[str, Any]) -> dict[str, Any]:
        first = next(v for v in fields.values() if isinstance(v, Span) and v.doc is doc)

        def as_json(value: Any) -> Any:
            if not isinstance(value, Span):
                return round(value, 4) if isinstance(value, float) else value
            # An implied word takes no room in the text.
            edges = (
                (value.start_char, value.end_char) if value.doc is doc else [first.start_char] * 2
            )
            return {"text": value.text, "start": offset + edges[0], "end": offset + edges[1]}

        fields = {**fields, "sentence": first.root.sent}
        return {"type": kind, "id": id_} | {name: as_json(v) for name, v in fields.items()}

    return [
        *(record("fact", fact_fields(fact)) for fact in find_facts(doc)),
        *(record("path", path_fields(path)) for path in find_paths(doc)),
    ]


def fact_fields(fact: Fact) -> dict[str, Any]:
    about = {"stance": fact.stance, "source": fact.source, "lemmas": list(fact.lemmas)}
    return fact._asdict() | about


def path_fields(path: EntityPath) -> dict[str, Any]:
    return {name: value for name, value in path._asdict().items() if name != "tokens"}


def record_lines(records: Iterable[dict[str, Any]], format_name: str) -> Iterator[str]:
    if format_name == "csv":
        return csv_lines(RECORD_COLUMNS, map(as_row, records))
    return (json.dumps(record, ensure_ascii=False) + "\n" for record in records)


def as_row(record: dict[str, Any]) -> dict[str, Any]:
    """Spans are reduced to their text, and the offsets are the sentence's."""
    texts = {name: value["text"] for name, value in record.items() if isinstance(value, dict)}
    return record | record["sentence"] | texts
