"""The page on which a person corrects doubtful arcs. It needs no server, and saves CoNLL-U."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from conllu.parser import DEFAULT_FIELDS

from ..formats.sentence import Sentence, confidence_of
from ..formats.writer import without_confidence
from .pages import get_template
from .text import is_right_to_left
from .trees import DOUBTFUL_BELOW


class Choice(NamedTuple):
    """A head, numbered as in CoNLL-U, and the labels that are likely with it."""

    head: int
    labels: list[str]


class Offer(NamedTuple):
    sentence: Sentence
    # For each word.
    choices: list[list[Choice]]


def review_page(offers: Iterable[Offer], labels: Iterable[str]) -> Iterator[str]:
    sentences = list(map(as_record, offers))
    # The browser keeps the work under this name, so a page with other sentences starts afresh.
    key = hashlib.sha256(json.dumps([own["rows"] for own in sentences]).encode()).hexdigest()[:16]
    data = {"key": key, "sentences": sentences, "labels": sorted(labels), "doubt": DOUBTFUL_BELOW}
    return get_template("review").generate(data=data)


def as_record(offer: Offer) -> dict[str, Any]:
    sentence = offer.sentence
    rows = [{**row, "misc": without_confidence(row["misc"])} for row in sentence.rows]
    return {
        "text": sentence.text,
        "direction": "rtl" if is_right_to_left("".join(sentence.forms)) else "ltr",
        "comments": [line for line in sentence.comments if not line.startswith("# global.columns")],
        "rows": [[row[name] for name in DEFAULT_FIELDS] for row in rows],
        "confidence": list(map(confidence_of, sentence.words)),
        "choices": offer.choices,
    }
