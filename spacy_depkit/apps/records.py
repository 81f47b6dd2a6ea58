"""Facts and paths as the JSON objects that `depkit extract` writes."""

from typing import Any

from spacy.tokens import Doc, Span

from ..formats.inputs import Passage
from ..formats.sentence import Sentence
from .facts import EntityPath, Fact, entity_paths, extract_facts


def extraction_records(
    min_confidence: float, item: Passage | Sentence, doc: Doc
) -> list[dict[str, Any]]:
    """Offsets count from the start of a passage's document, or of a CoNLL-U sentence."""
    offset = item.offset if isinstance(item, Passage) else 0
    id_ = item.document if isinstance(item, Passage) else item.comment("sent_id")

    def as_json(value: Any) -> Any:
        if isinstance(value, Span):
            return {
                "text": value.text,
                "start": offset + value.start_char,
                "end": offset + value.end_char,
            }
        return round(value, 4) if isinstance(value, float) else value

    def record(kind: str, found: Fact | EntityPath) -> dict[str, Any]:
        fields = {k: as_json(v) for k, v in found._asdict().items() if k != "tokens"}
        return {"type": kind, "id": id_, **fields, "sentence": as_json(found[0].root.sent)}

    return [
        *(record("fact", fact) for fact in extract_facts(doc, min_confidence)),
        *(record("path", path) for path in entity_paths(doc, min_confidence)),
    ]
