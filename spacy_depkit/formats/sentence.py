"""A CoNLL-U sentence, kept as it was written so that it can be written back."""

import re
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter
from typing import NamedTuple

from conllu import Token
from conllu.parser import DEFAULT_FIELDS, parse_id_value, parse_pair_value

from ..util.arrays import UNKNOWN

EMPTY = "_"
CONFIDENCE = "Confidence"
NO_SPACE = "SpaceAfter=No"
PARAGRAPH_COMMENT = re.compile(r"# *new(doc|par)\b")
DOCUMENT_COMMENT = re.compile(r"# *newdoc\b")

# The fields that a CoNLL-U Plus file declares, in order. Plain CoNLL-U declares none.
Columns = tuple[str, ...]


@dataclass
class Sentence:
    """Comment lines, and rows whose fields are the file's own strings.

    A row has CoNLL-U's ten fields whatever the file's columns, and then any others of those.
    """

    comments: list[str]
    rows: list[Token]
    # Where it was read, for messages.
    source: str = ""
    line: int = 0
    columns: Columns = ()

    @cached_property
    def words(self) -> list[Token]:
        """The rows that take part in the tree: no multiword ranges and no empty nodes."""
        return [row for row in self.rows if row["id"].isdigit()]

    @property
    def forms(self) -> list[str]:
        return [word["form"] for word in self.words]

    @property
    def heads(self) -> list[int]:
        """Counted from zero. The root heads itself, and `_` is UNKNOWN."""
        return [
            UNKNOWN if word["head"] == EMPTY else (int(word["head"]) or number) - 1
            for number, word in enumerate(self.words, 1)
        ]

    @property
    def multiword_tokens(self) -> list[tuple[Token, range]]:
        """Each multiword row, with the indices of its words."""
        ids = ((row, parse_id_value(row["id"])) for row in self.rows if "-" in row["id"])
        return [(row, range(id_[0] - 1, id_[2])) for row, id_ in ids if isinstance(id_, tuple)]

    @property
    def tokens(self) -> list[tuple[Token, range]]:
        """The rows that the text is spelled with, each with the indices of its words."""
        tokens = {i: (word, range(i, i + 1)) for i, word in enumerate(self.words)}
        for token, words in self.multiword_tokens:
            tokens |= dict.fromkeys(words, (token, words))
        return [(token, words) for i, (token, words) in tokens.items() if i == words.start]

    def comment(self, key: str) -> str | None:
        """The value of a comment like `# sent_id = 7`."""
        pairs = (parse_pair_value(comment[1:]) for comment in self.comments)
        return next((value for name, value in pairs if name == key), None)

    @property
    def text(self) -> str:
        return self.comment("text") or " ".join(self.forms)

    @property
    def starts_paragraph(self) -> bool:
        return any(map(PARAGRAPH_COMMENT.match, self.comments))

    @property
    def starts_document(self) -> bool:
        return any(map(DOCUMENT_COMMENT.match, self.comments))

    def place(self, row: Token | None = None) -> str:
        """The file and line of the sentence, or of one of its rows."""
        offset = len(self.comments) + list(map(id, self.rows)).index(id(row)) if row else 0
        return f"{self.source}, line {self.line + offset}"

    def serialize(self, fields: Columns = DEFAULT_FIELDS) -> str:
        """By default plain CoNLL-U, so that any sentences, joined, make a file."""
        rows = map("\t".join, map(itemgetter(*fields), self.rows))
        return "\n".join([*self.comments, *rows, "\n"])


class ParsedSentence(NamedTuple):
    """A sentence with its tree, the probability that all of it is right, and its document's id."""

    sentence: Sentence
    confidence: float | None
    document: str | int | None = None


class Rejected(NamedTuple):
    """A record that was set aside. `reason` says where it was, and why."""

    reason: str
    content: str


def misc_value(row: Token, key: str) -> str | None:
    """The value of `key` in the MISC column."""
    if key not in row["misc"]:
        return None
    items = (item.partition("=") for item in row["misc"].split("|"))
    return next((value for name, _, value in items if name == key), None)


def confidence_of(row: Token) -> float | None:
    value = misc_value(row, CONFIDENCE)
    return None if value is None else float(value)
