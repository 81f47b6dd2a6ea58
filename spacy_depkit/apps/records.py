"""Events, facts and paths as the JSON objects or rows that `depkit extract` writes."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from spacy.tokens import Doc, Span

from ..display.spreadsheets import csv_lines
from ..formats.inputs import Paragraph
from ..formats.sentence import Sentence
from .facts.fact import Argument, Event, Fact
from .facts.stance import ASSERTED
from .paths import EntityPath

RECORD_COLUMNS = [
    *("type", "id", "subject", "predicate", "preposition", "object", "negated", "kind", "stance"),
    *("source", "first", "second", "path", "confidence", "sentence", "start", "end"),
]
ROLE_COLUMNS = ["subject", "object", "indirect", "complement", "time"]
EVENT_COLUMNS = [
    *("type", "id", "predicate", "lemma", *ROLE_COLUMNS, "other", "tense", "negated", "stance"),
    *("source", "confidence", "sentence", "start", "end"),
]
Extracted = Event | Fact | EntityPath


def extraction_records(
    finders: Sequence[Callable[[Doc, float], Sequence[Extracted]]],
    min_confidence: float,
    asserted_only: bool,
    item: Paragraph | Sentence,
    doc: Doc,
) -> list[dict[str, Any]]:
    """Offsets count from the start of a paragraph's document, or of a CoNLL-U sentence."""
    offset = item.offset if isinstance(item, Paragraph) else 0
    id_ = item.document if isinstance(item, Paragraph) else item.comment("sent_id")

    def record(kind: str, fields: dict[str, Any]) -> dict[str, Any]:
        first = next(v for v in fields.values() if isinstance(v, Span) and v.doc is doc)

        def as_json(value: Any) -> Any:
            if isinstance(value, Argument):
                return {name: as_json(own) for name, own in vars(value).items()}
            if isinstance(value, tuple):
                return list(map(as_json, value))
            if not isinstance(value, Span):
                return round(value, 4) if isinstance(value, float) else value
            # An implied word takes no room in the text.
            edges = (
                (value.start_char, value.end_char) if value.doc is doc else [first.start_char] * 2
            )
            return {"text": value.text, "start": offset + edges[0], "end": offset + edges[1]}

        fields = {**fields, "sentence": first.root.sent}
        return {"type": kind, "id": id_} | {name: as_json(v) for name, v in fields.items()}

    found = (own for find in finders for own in find(doc, min_confidence))
    kept = (
        own for own in found if not asserted_only or getattr(own, "stance", ASSERTED) == ASSERTED
    )
    return [record(*kind_and_fields(own)) for own in kept]


def kind_and_fields(found: Extracted) -> tuple[str, dict[str, Any]]:
    if isinstance(found, Event):
        return "event", vars(found)
    if isinstance(found, Fact):
        about = {"stance": found.stance, "source": found.source, "lemmas": found.lemmas}
        return "fact", found._asdict() | about
    return "path", {name: value for name, value in found._asdict().items() if name != "tokens"}


def record_lines(
    records: Iterable[dict[str, Any]], format_name: str, *, of_events: bool
) -> Iterator[str]:
    if format_name == "csv":
        return csv_lines(EVENT_COLUMNS if of_events else RECORD_COLUMNS, map(as_row, records))
    return (json.dumps(record, ensure_ascii=False) + "\n" for record in records)


def as_row(record: dict[str, Any]) -> dict[str, Any]:
    """Spans are reduced to their text, or a pronoun's referent. The offsets are the sentence's."""
    texts = {name: value["text"] for name, value in record.items() if isinstance(value, dict)}
    cells = defaultdict(list)
    for argument in record.get("arguments", ()):
        role, text = argument["role"], (argument["referent"] or argument["span"])["text"]
        column = role if role in ROLE_COLUMNS else "other"
        cells[column].append(text if column == role else f"{role} {text}")
    return record | record["sentence"] | texts | {k: "; ".join(own) for k, own in cells.items()}
