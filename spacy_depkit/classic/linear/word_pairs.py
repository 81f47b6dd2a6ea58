"""Counts the word pairs of parsed text, as features for a linear parser."""

from pathlib import Path

import numpy as np
from spacy.util import minibatch
from thinc.api import Model

from ...formats.reader import check_heads, stream_conllu
from ...formats.sentence import Sentence
from ...formats.text_files import display_name, read_lines
from ...util.arrays import UNKNOWN, Ints, run_offsets
from ...util.errors import DepkitError
from .features import pair_keys, store_bands
from .table import tables_in
from .templates import NEEDS_COUNTS
from .word_table import FORM, spelling_hashes

# The counts at which the bands begin.
BANDS = (1, 2, 8, 21)


def reads_word_pairs(scorer: Model) -> bool:
    return any(NEEDS_COUNTS.search(str(table.attrs["declared"])) for table in tables_in(scorer))


def add_word_pairs(scorer: Model, parsed: Path) -> None:
    """Count a CoNLL-U file's arcs by their forms and distance. Blank heads are skipped."""
    if not reads_word_pairs(scorer):
        raise DepkitError("word_pairs is for a linear parser with `count` among its templates.")
    sentences = stream_conllu(read_lines(parsed), display_name(parsed))
    found = [arc_keys(batch) for batch in minibatch(sentences, 1000)]
    keys, counts = np.unique(np.concatenate([np.zeros(0, np.uint64), *found]), return_counts=True)
    if not len(keys):
        raise DepkitError(f"{parsed} has no arcs to count. Parse it first, with `depkit parse`.")
    next(tables_in(scorer)).attrs["pair_bands"] = store_bands(keys, np.digitize(counts, BANDS))


def arc_keys(sentences: list[Sentence]) -> Ints:
    for sentence in sentences:
        check_heads(sentence)
    forms = spelling_hashes([form for sentence in sentences for form in sentence.forms])[:, FORM]
    within = np.array([head for sentence in sentences for head in sentence.heads], dtype=np.intp)
    heads = within + run_offsets(np.array([len(sentence.words) for sentence in sentences]))
    words = np.flatnonzero((within != UNKNOWN) & (heads != np.arange(len(heads))))
    return pair_keys(forms[heads[words]], forms[words], words - heads[words])
