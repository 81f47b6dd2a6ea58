"""spaCy's own heads, labels and sentence starts: writing them, and what kind they are."""

import numpy as np
from spacy.tokens import Doc

from ..schemes import SCHEMES, Scheme, base_label, infer_scheme
from ..trees.parse import Parse
from ..trees.structure import tree_starts
from ..util.arrays import Bools
from ..util.columns import CONTINUES, STARTS, label_ids, write_columns
from .records import Origin, origin_of, read_record, record_keys, store_parse, tree_keys


def write_tree(doc: Doc, parse: Parse, sentence_starts: Bools) -> None:
    for label in set(parse.labels):
        doc.vocab.strings.add(label)
    write_columns(doc, HEAD=parse.heads - np.arange(len(doc)), DEP=label_ids(parse.labels))
    # spaCy has just derived sentence starts from the heads, and errs where many arcs cross.
    write_columns(doc, SENT_START=np.where(sentence_starts, STARTS, CONTINUES))


def with_own_tree(doc: Doc, parser: str) -> Doc:
    """A copy of the Doc with the tree that a parser kept to itself."""
    copy = doc.copy()
    for key in record_keys(doc, parser):
        parse = (record := read_record(doc, key)).parse
        if len(parse) == len(doc) > 0:
            write_tree(copy, parse, tree_starts(parse.heads))
            store_parse(copy, record.origin, parse, is_tree=True)
    return copy


def tree_labels(doc: Doc) -> set[str]:
    return {doc.vocab.strings[label] for label in set(doc.to_array("DEP").tolist()) if label}


def tree_origin(doc: Doc) -> Origin:
    """Of the tree that the Doc has now. If it is not ours, its labels have to show the scheme."""
    labels, stored = tree_labels(doc), [doc.user_data[key] for key in tree_keys(doc)]
    if stored and stored[0].get("scheme"):
        origin, own = origin_of(stored[0]), {label for s in stored for label in s["labels"]}
        if set(map(base_label, labels - own)) <= SCHEMES[origin.scheme].labels:
            return origin
    return Origin("", scheme=infer_scheme(labels, doc.lang_).name)


def tree_scheme(doc: Doc) -> Scheme:
    return SCHEMES[tree_origin(doc).scheme]
