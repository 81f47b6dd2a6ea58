"""Whether the confidence of sentences, spans, subtrees and paths is calibrated, on a test set."""

import math
from pathlib import Path

import common
import numpy as np
import typer
from spacy.tokens import Doc

from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.confidence.clustering import arc_groups
from spacy_depkit.confidence.measures import calibration_error
from spacy_depkit.formats.examples import make_examples
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.parsing.gold import judge_arcs


def group_confidence(doc: Doc, kind: str, words: list[int]) -> float:
    """What the extensions say of a group of arcs."""
    if kind == "subtree":
        return doc[words[0]]._.subtree_confidence
    if kind == "path":
        above = {doc[word].head.i for word in words}
        first, last = [*(set(words) - above), *(above - set(words))][:2]
        return doc[first]._.path_confidence(doc[last])
    return doc[words[0] : words[-1] + 1]._.dep_confidence


def main(treebank: Path, model: str | None = None) -> None:
    nlp, groups, result = load_pipeline(model), {}, {}
    for example in make_examples(nlp, read_conllu(treebank), per_doc=10, segmented=True):
        doc = nlp(example.predicted)
        heads, confidence = np.array(doc._.dep_heads), doc._.dep_confidence
        is_right = judge_arcs(example, heads, doc._.dep_labels)[2]
        for kind, found in arc_groups(heads).items():
            groups.setdefault(kind, []).extend(
                (
                    is_right[words].all(),
                    group_confidence(doc, kind, words),
                    math.prod(confidence[w] for w in words),
                )
                for words in found
            )
    for kind, rows in groups.items():
        all_right, *estimates = map(np.array, zip(*rows, strict=True))
        errors = [round(calibration_error(all_right, estimate), 4) for estimate in estimates]
        result[f"{kind} ECE"] = dict(zip(("ours", "product"), errors, strict=True))
    common.report(result)


if __name__ == "__main__":
    typer.run(main)
