"""The output formats of `depkit parse`. Each turns a stream of sentences into a stream of text."""

import json
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from conllu import Token as Row

from ..formats.sentence import EMPTY, Parsed, confidence_of
from ..formats.writer import Threshold, is_doubtful, without_doubtful_arcs
from .text import printable, table
from .trees import default_threshold, tree_page

TABLE_HEADER = ["#", "word", "tag", "label", "head", "confidence", ""]


def as_conllu(results: Iterable[Parsed], threshold: Threshold | None) -> Iterator[str]:
    for sentence, *_ in results:
        yield (without_doubtful_arcs(sentence, threshold) if threshold else sentence).serialize()


def as_jsonl(results: Iterable[Parsed], threshold: Threshold | None) -> Iterator[str]:
    for sentence, confidence, document in results:
        if not sentence.words:
            continue
        kept = without_doubtful_arcs(sentence, threshold) if threshold else sentence
        record = {
            "sent_id": sentence.comment("sent_id"),
            **({} if document is None else {"id": document}),
            "text": sentence.text,
            "confidence": None if confidence is None else round(confidence, 4),
            "tokens": [token_record(row) for row in kept.words],
        }
        yield json.dumps(record, ensure_ascii=False) + "\n"


def token_record(row: Row) -> dict[str, Any]:
    known = {name: None if row[name] == EMPTY else row[name] for name in row}
    return {
        "id": int(row["id"]),
        "form": row["form"],
        "upos": known["upos"],
        "feats": known["feats"],
        "head": known["head"] and int(row["head"]),
        "deprel": known["deprel"],
        "confidence": confidence_of(row),
    }


def as_table(results: Iterable[Parsed], threshold: Threshold | None) -> Iterator[str]:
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
                    "? doubtful" * is_doubtful(row, threshold or default_threshold),
                ]
            )
        yield f"{printable(sentence.text)}\n{table(rows, '><<<<><')}\n"


def as_html(results: Iterable[Parsed], threshold: Threshold | None) -> Iterator[str]:
    return tree_page((sentence for sentence, *_ in results), threshold or default_threshold)


FORMATS: dict[str, Callable[[Iterable[Parsed], Threshold | None], Iterator[str]]] = {
    "table": as_table,
    "conllu": as_conllu,
    "jsonl": as_jsonl,
    "html": as_html,
}
