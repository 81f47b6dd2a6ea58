"""An earlier parser's result, as the components that build on it read it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from spacy.language import Language
from spacy.pipeline import DependencyParser
from spacy.tokens import Doc

from ...annotations.records import Record, read_record, record_keys
from ...arrays import Floats
from ...errors import DepkitError
from ...trees.parse import Parse
from ...trees.runners_up import RUNNERS_UP
from ..spacy_parser import import_trees

# Where a parser is not calibrated, the first of these that it has is P(its head is right). A
# single move's probability says least: the mistake is often the move that left no other choice.
HEAD_PROBABILITIES = ("marginal", "beam_share", "stack_probability", "head_confidence")


@dataclass(frozen=True)
class EarlierParser:
    """The component called `name`, as the one called `reader` sees it."""

    nlp: Language
    name: str
    reader: str

    @property
    def component(self) -> Any:
        if self.name == self.reader or self.name not in self.nlp.component_names:
            raise DepkitError(
                f"'{self.reader}' builds on '{self.name}', which is not another component of the "
                "pipeline."
            )
        return self.nlp.get_pipe(self.name)

    def has_parsed(self, doc: Doc) -> bool:
        """It may have been disabled for this call."""
        is_spacys = isinstance(self.component, DependencyParser)
        return doc.has_annotation("DEP") if is_spacys else bool(record_keys(doc, self.name))

    def record(self, doc: Doc) -> Record:
        if not record_keys(doc, self.name):
            import_trees(self.nlp, self.name, [doc])
        for key in record_keys(doc, self.name):
            record = read_record(doc, key)
            if np.array_equal(record.orths, doc.to_array("ORTH")):
                return record
        raise DepkitError(
            f"'{self.reader}' builds on the parser '{self.name}', which has not parsed these "
            "tokens. Put that parser before it in the pipeline."
        )

    def read(self, docs: Sequence[Doc]) -> Parse:
        """What it has made of the Docs' words."""
        import_trees(self.nlp, self.name, [doc for doc in docs if not record_keys(doc, self.name)])
        return Parse.concatenate([parse_of_words(doc, self.record(doc)) for doc in docs])


def parse_of_words(doc: Doc, record: Record) -> Parse:
    parse, values = record.parse, record.parse.values
    if record.method == "raw":
        best = next(values[name] for name in HEAD_PROBABILITIES if name in values)
        parse = replace(parse, values=values | {"head_confidence": best})
    # spaCy's parser does not mark whitespace.
    is_word = doc.to_array("IS_SPACE") == 0
    return parse if is_word.all() else parse.select(is_word)


def likely_heads(parse: Parse) -> Floats:
    """For each word, its chosen head and its runners-up, each as an offset and a probability."""
    values, sure = parse.values, parse.values["head_confidence"]
    listed: list[tuple[np.ndarray, Floats]] = [(parse.heads - np.arange(len(parse)), sure)]
    listed += [(values[at], (1 - sure) * values[share]) for at, share in RUNNERS_UP if at in values]
    return np.array(listed, dtype=np.float64).transpose(2, 0, 1)


def head_matrix(listed: Floats) -> Floats:
    """From the `likely_heads` of a sentence's words, each arc's probability, or else zero."""
    n = len(listed)
    words, probabilities = np.arange(n)[:, None], listed[:, :, 1]
    heads = words + listed[:, :, 0].astype(np.intp)
    inside = (heads >= 0) & (heads < n)
    cells = np.bincount((words * n + heads)[inside], probabilities[inside], n * n)
    return cells.reshape(n, n).astype(np.float64)
