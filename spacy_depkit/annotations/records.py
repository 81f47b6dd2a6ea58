"""How a parse is kept in `doc.user_data`.

One record holds a parser's result for a whole Doc, with each token's offsets and the hash of its
text. It is keyed like a token extension, so spaCy shifts it correctly in `Span.as_doc` and
`Doc.from_docs`, and the key holds a checksum, so records that land on one offset both survive.
Readers match records to the tokens that the Doc has by then.
"""

import zlib
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from spacy.tokens import Doc

from ..trees.parse import Parse
from ..util.arrays import Bools, Floats, Ints
from ..util.columns import label_ids, read_columns
from ..util.errors import DepkitError

FORMAT = 1
PREFIX = "depkit_parse:"
# In the record of a parser that revises another, the value that marks its own sentences.
REPARSED = "is_reparsed"
TOKEN_FIELDS = [
    ("start", "<i4"),
    ("end", "<i4"),
    ("orth", "<u8"),
    ("head", "<i4"),
    ("label", "<i4"),
]

# What readers have worked out from a Doc's records. Writing a record drops it.
derived: WeakKeyDictionary[Doc, Any] = WeakKeyDictionary()


class Origin(NamedTuple):
    """The component that made a parse. Format 1 began without the language and the scheme."""

    parser: str
    lang: str = ""
    scheme: str = ""
    # The parser whose sentences stand wherever they are not REPARSED.
    revises: str | None = None


@dataclass(frozen=True)
class Record:
    """A parse, and the tokens it was made for."""

    origin: Origin
    # Whether this parse was written to `token.head` and `token.dep_`.
    is_tree: bool
    # The name of whatever wrote the confidence.
    method: str
    parse: Parse
    starts: np.ndarray
    ends: np.ndarray
    orths: np.ndarray
    # The character at which the parsed text begins in the present Doc.
    offset: int = 0
    # By kind of group, how much errors cluster. Without it, arcs count as independent.
    clustering: dict[str, float] = field(default_factory=dict)

    @property
    def is_word(self) -> Bools:
        return self.parse.values.get("is_space", np.zeros(len(self.parse))) == 0

    @property
    def is_own(self) -> Bools:
        return self.parse.values.get(REPARSED, np.ones(len(self.parse))) == 1

    @cached_property
    def word_rows(self) -> Ints:
        return np.flatnonzero(self.is_word)

    def is_unchanged_in(self, doc: Doc) -> bool:
        """Whether the Doc has just these tokens, with just this tree."""
        starts, orths, offsets, labels = read_columns(doc, "IDX", "ORTH", "HEAD", "DEP")
        return (
            len(doc) == len(self.parse)
            and bool(((starts == self.starts + self.offset) & (orths == self.orths)).all())
            and bool((offsets.view(np.int64) + np.arange(len(doc)) == self.parse.heads).all())
            and bool((labels == label_ids(self.parse.labels)).all())
        )


def record_keys(doc: Doc, parser: str | None = None) -> list[Any]:
    """The keys of one parser's records, or of all."""
    keys = [
        key
        for key in doc.user_data
        if isinstance(key, tuple) and len(key) == 4 and str(key[1]).startswith(PREFIX)
    ]
    for key in keys:
        if doc.user_data[key]["format"] > FORMAT:
            raise DepkitError("This Doc was saved by a newer spacy-depkit. Upgrade to read it.")
    return [key for key in keys if parser in (None, doc.user_data[key]["parser"])]


def tree_keys(doc: Doc) -> list[Any]:
    """The keys of the records behind the Doc's own tree."""
    return [key for key in record_keys(doc) if doc.user_data[key]["is_tree"]]


def parser_names(doc: Doc) -> list[str]:
    return list(dict.fromkeys(doc.user_data[key]["parser"] for key in record_keys(doc)))


def store_parse(doc: Doc, origin: Origin, parse: Parse, *, is_tree: bool) -> None:
    """Keep a parser's result in place of its earlier one."""
    for earlier in record_keys(doc, origin.parser):
        del doc.user_data[earlier]
    if is_tree:
        for other in tree_keys(doc):
            doc.user_data[other] = doc.user_data[other] | {"is_tree": False}
    numbers = {label: i for i, label in enumerate(dict.fromkeys(parse.labels))}
    starts, lengths, orths = read_columns(doc, "IDX", "LENGTH", "ORTH")
    table = np.empty(len(parse), dtype=row_type(tuple(parse.values)))
    table["start"], table["end"], table["orth"] = starts, starts + lengths, orths
    table["head"], table["label"] = parse.heads, list(map(numbers.__getitem__, parse.labels))
    for name, column in parse.values.items():
        table[name] = column
    rows = table.tobytes()
    key: Any = "._.", f"{PREFIX}{origin.parser}:{zlib.crc32(rows):x}", 0, None
    doc.user_data[key] = {
        "format": FORMAT,
        **origin._asdict(),
        "is_tree": is_tree,
        "method": "raw",
        "clustering": {},
        "labels": tuple(numbers),
        "values": tuple(parse.values),
        "rows": rows,
    }
    derived.pop(doc, None)


def rescore_record(
    doc: Doc, key: Any, values: dict[str, Floats], method: str, clustering: dict[str, float]
) -> None:
    """Replace some of a record's values. Copies of the Doc may share the old record."""
    stored = doc.user_data[key]
    table = np.frombuffer(bytearray(stored["rows"]), dtype=row_type(tuple(stored["values"])))
    for name, column in values.items():
        table[name] = column
    changes = {"method": method, "clustering": dict(clustering), "rows": table.tobytes()}
    doc.user_data[key] = stored | changes
    derived.pop(doc, None)


def read_record(doc: Doc, key: Any) -> Record:
    stored = doc.user_data[key]
    table = np.frombuffer(stored["rows"], dtype=row_type(tuple(stored["values"])))
    labels = stored["labels"]
    parse = Parse(
        table["head"].astype(np.intp),
        [labels[i] for i in table["label"].tolist()],
        {name: table[name] for name in stored["values"]},
    )
    about = origin_of(stored), stored["is_tree"], stored["method"]
    tokens = table["start"], table["end"], table["orth"]
    return Record(*about, parse, *tokens, key[2], stored["clustering"])


def origin_of(stored: dict[str, Any]) -> Origin:
    return Origin(**{name: stored[name] for name in Origin._fields if name in stored})


@cache
def row_type(value_names: tuple[str, ...]) -> np.dtype:
    return np.dtype(TOKEN_FIELDS + [(name, "<f4") for name in value_names])
