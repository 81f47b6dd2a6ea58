"""CoNLL-U Plus, in which a first line like `# global.columns = ID FORM NE` names the columns."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from conllu import Token as Row
from conllu.parser import DEFAULT_FIELDS

from ..util.errors import DepkitError
from .sentence import EMPTY, Columns, Sentence

DECLARATION = re.compile(r"# *global\.columns *=(.*)")
# What a parse is written to, besides the ID that its heads refer to.
PARSE_FIELDS = ("head", "deprel", "misc")


def declared_columns(comment: str, place: str) -> Columns | None:
    """The columns that a comment declares, if it does."""
    if not (found := DECLARATION.match(comment)):
        return None
    columns = tuple(n.lower() if n.lower() in DEFAULT_FIELDS else n for n in found[1].split())
    if "form" not in columns:
        raise DepkitError(f"{place}: global.columns must name a FORM column")
    if len(set(columns)) < len(columns):
        raise DepkitError(f"{place}: global.columns names a column twice")
    return columns


def output_columns(inputs: Iterable[Columns]) -> Columns:
    """Columns that hold those of all the inputs, and a parse. None, if no input declares any."""
    kinds = list(dict.fromkeys(inputs))
    if not any(kinds):
        return ()
    names = [name for columns in kinds for name in columns or DEFAULT_FIELDS]
    return tuple(dict.fromkeys(chain([] if "id" in names else ["id"], names, PARSE_FIELDS)))


def declaration(columns: Columns) -> str:
    names = (name.upper() if name in DEFAULT_FIELDS else name for name in columns)
    return f"# global.columns = {' '.join(names)}\n" if columns else ""


def serialize_all(sentences: Iterable[Sentence], columns: Columns = ()) -> Iterator[str]:
    """One valid file, sentence by sentence, whichever columns each of them was read with."""
    header, fields = declaration(columns), columns or DEFAULT_FIELDS
    for sentence in sentences:
        if sentence.columns or columns:
            homeless = [name for name in sentence.columns or DEFAULT_FIELDS if name not in fields]
            rows = [fitted(row, fields, homeless) for row in sentence.rows]
            sentence = Sentence(sentence.comments, rows)
        yield header + sentence.serialize(fields)
        header = ""


def fitted(row: Row, fields: Columns, homeless: list[str]) -> Row:
    """A column that turns up after the output's were declared is kept in MISC, as `NAME=value`."""
    cells = Row({name: row.get(name, EMPTY) for name in fields})
    items = [] if row["misc"] == EMPTY else [row["misc"]]
    # `\p` is how Universal Dependencies writes a bar inside MISC.
    items += [f"{n.upper()}={row[n]}".replace("|", r"\p") for n in homeless if row[n] != EMPTY]
    cells["misc"] = "|".join(items) or EMPTY
    return cells
