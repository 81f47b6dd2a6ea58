"""An earlier parser's result, as the components that build on it read it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np
from spacy.language import Language
from spacy.pipeline import DependencyParser
from spacy.tokens import Doc

from ..annotations.records import Record, read_record, record_keys
from ..trees.parse import Parse
from ..util.errors import DepkitError
from .spacy_parser import import_trees

# Where a parser is not calibrated, the first of these that it has is P(its head is right). A
# single move's probability says least: the mistake is often the move that left no other choice.
HEAD_PROBABILITIES = ("marginal", "beam_share", "stack_probability", "head_confidence")


class Reader(Protocol):
    name: str

    def pipeline_of(self, doc: Doc | None = None) -> Language: ...


@dataclass(frozen=True)
class EarlierParser:
    """The component called `name`, as `reader` sees it. Its parse is on the Doc, so the pipeline
    is asked only where it is not: spaCy's own parser stores none."""

    name: str
    reader: Reader

    def component(self, doc: Doc | None = None) -> Any:
        nlp = self.reader.pipeline_of(doc)
        if self.name not in nlp.component_names or nlp.get_pipe(self.name) is self.reader:
            raise DepkitError(
                f"'{self.reader.name}' builds on '{self.name}', which is not another component of "
                "the pipeline."
            )
        return nlp.get_pipe(self.name)

    def has_parsed(self, doc: Doc) -> bool:
        """It may have been disabled for this call."""
        is_spacys = isinstance(self.component(doc), DependencyParser)
        return doc.has_annotation("DEP") if is_spacys else bool(record_keys(doc, self.name))

    def record(self, doc: Doc) -> Record:
        self._import([doc])
        for key in record_keys(doc, self.name):
            record = read_record(doc, key)
            if np.array_equal(record.orths, doc.to_array("ORTH")):
                return record
        raise DepkitError(
            f"'{self.reader.name}' builds on the parser '{self.name}', which has not parsed these "
            "tokens. Put that parser before it in the pipeline."
        )

    def read(self, docs: Sequence[Doc]) -> Parse:
        """What it has made of the Docs' words."""
        self._import(docs)
        return Parse.concatenate([parse_of_words(doc, self.record(doc)) for doc in docs])

    def _import(self, docs: Sequence[Doc]) -> None:
        if lacking := [doc for doc in docs if not record_keys(doc, self.name)]:
            import_trees(self.reader.pipeline_of(lacking[0]), self.name, lacking)


def parse_of_words(doc: Doc, record: Record) -> Parse:
    parse, values = record.parse, record.parse.values
    if record.method == "raw":
        best = next(values[name] for name in HEAD_PROBABILITIES if name in values)
        parse = replace(parse, values=values | {"head_confidence": best})
    # spaCy's parser does not mark whitespace.
    is_word = doc.to_array("IS_SPACE") == 0
    return parse if is_word.all() else parse.select(is_word)
