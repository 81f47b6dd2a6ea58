"""An earlier parser's result, as the components that build on it read it."""

from collections.abc import Sequence

import numpy as np
from spacy.language import Language
from spacy.tokens import Doc

from ..arrays import Floats, Ints
from ..errors import DepkitError
from ..trees.parse import Parse
from .records import read_record, record_keys
from .runners_up import RUNNERS_UP
from .spacy_parser import import_trees

# What an arc keeps of the probability when the parser did not list it.
FLOOR = 1e-4


def read_opinions(nlp: Language, docs: Sequence[Doc], parser: str, reader: str) -> list[Parse]:
    """The parser's parse of each Doc's words. `reader` is the component that asks."""
    import_trees(nlp, parser, [doc for doc in docs if not record_keys(doc, parser)])
    return [read_opinion(doc, parser, reader) for doc in docs]


def read_opinion(doc: Doc, parser: str, reader: str) -> Parse:
    for key in record_keys(doc, parser):
        record = read_record(doc, key)
        if np.array_equal(record.orths, doc.to_array("ORTH")):
            return record.words
    raise DepkitError(
        f"'{reader}' builds on the parser '{parser}', which has not parsed these tokens. "
        "Put that parser before it in the pipeline."
    )


def head_matrix(parse: Parse, rows: slice) -> Floats:
    """For the words in `rows`, the probability of each arc between them: the parser's chosen
    heads, its runners-up, and zero elsewhere."""
    words = np.arange(rows.start, rows.stop)
    sure = parse.values["head_confidence"][rows]
    listed: list[tuple[Ints, Floats]] = [(parse.heads[rows], sure)]
    for offset, share in RUNNERS_UP:
        if offset in parse.values:
            heads = words + parse.values[offset][rows].astype(np.intp)
            listed.append((heads, (1 - sure) * parse.values[share][rows]))
    matrix = np.zeros((len(words), len(words)))
    for heads, probabilities in listed:
        inside = (rows.start <= heads) & (heads < rows.stop)
        matrix[inside, heads[inside] - rows.start] += probabilities[inside]
    return matrix
