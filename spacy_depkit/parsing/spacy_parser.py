"""Draws evidence from spaCy's own parser, so that its trees can be given confidence too."""

from collections.abc import Sequence

import numpy as np
from spacy.language import Language
from spacy.pipeline import DependencyParser
from spacy.tokens import Doc
from thinc.api import to_numpy

from ..annotations.records import Origin, store_parse
from ..models.softmax import softmax
from ..schemes import infer_scheme
from ..trees.parse import Parse
from ..util.arrays import Floats

EVIDENCE = ("head_probability", "label_probability", "stack_probability", "context_probability")


def read_tree(doc: Doc, values: dict[str, Floats] | None = None) -> Parse:
    offsets, labels = doc.to_array(["HEAD", "DEP"]).T
    heads = np.arange(len(doc)) + offsets.astype(np.int64)
    return Parse(heads, [doc.vocab.strings[label] for label in labels.tolist()], values or {})


def import_trees(nlp: Language, name: str | None, docs: Sequence[Doc]) -> None:
    """If the component of this name is spaCy's own parser, store its trees as ours are stored."""
    parser = dict(nlp.components).get(name or "")
    if name and isinstance(parser, DependencyParser):
        scheme = infer_scheme(parser.labels).name
        parsed = [doc for doc in docs if doc.has_annotation("DEP")]
        for doc, parse in zip(parsed, explain_trees(parser, parsed), strict=True):
            store_parse(doc, Origin(name, nlp.lang or "", scheme), parse, is_tree=True)


def explain_trees(parser: DependencyParser, docs: Sequence[Doc]) -> list[Parse]:
    """The Docs' trees as they stand, with the probabilities of the moves that build them."""
    parses = []
    for doc, (evidence, heads) in zip(docs, replay(parser, docs), strict=True):
        parse = read_tree(doc, dict(zip(EVIDENCE, evidence, strict=True)))
        # The replay knows the sentence boundaries, so now and then it goes another way.
        parse.values["head_probability"][heads != parse.heads] = 0.5
        parse.values["pos"] = doc.to_array("POS").astype(np.float32)
        parse.values["head_confidence"] = parse.values["head_probability"]
        parse.values["confidence"] = evidence[0] * evidence[1]
        parses.append(parse)
    return parses


def replay(parser: DependencyParser, docs: Sequence[Doc]) -> list[tuple[Floats, np.ndarray]]:
    """Parse again, greedily. For each Doc, return a row for each of EVIDENCE, and the heads."""
    found = [
        (np.ones((len(EVIDENCE), len(doc) + 1), np.float32), np.arange(len(doc))) for doc in docs
    ]
    if not any(len(doc) for doc in docs):
        return [(evidence[:, :-1], heads) for evidence, heads in found]
    system = parser.moves
    names = [system.get_class_name(class_) for class_ in range(system.n_moves)]
    kinds, examples, kind_of = np.unique([name[0] for name in names], True, True)
    model = parser.model.predict(docs)
    active = list(zip(system.init_batch(docs), found, strict=True))
    while active := [(state, result) for state, result in active if not state.is_final()]:
        states = [state for state, _ in active]
        is_valid = np.array(
            [[system.is_valid(s, names[i]) for i in examples] for s in states], bool
        )
        scores = np.where(is_valid[:, kind_of], to_numpy(model.predict(states)), np.float32(-1e9))
        probabilities = softmax(scores)
        by_kind = np.stack(
            [probabilities[:, kind_of == i].sum(axis=1) for i in range(len(kinds))], 1
        )
        for (state, (evidence, heads)), moves, sums in zip(
            active, probabilities, by_kind, strict=True
        ):
            best = moves.argmax()
            # An empty place is -1, which finds the spare last column.
            s0, b0, sure = state.S(0), state.B(0), sums[kind_of[best]]
            evidence[2, s0] *= sure
            evidence[3, b0] *= sure
            if names[best][0] in "LR":
                dependent, head = (s0, b0) if names[best][0] == "L" else (b0, s0)
                evidence[:2, dependent], heads[dependent] = (sure, moves[best] / sure), head
        parser.transition_states(states, np.ascontiguousarray(scores))
    model.clear_memory()
    return [(evidence[:, :-1], heads) for evidence, heads in found]
