"""One of spaCy's English pipelines before and after `replace_parser`."""

import statistics
from collections.abc import Callable
from pathlib import Path

import common
import spacy
import typer
from spacy.tokens import Doc

from spacy_depkit import replace_parser
from spacy_depkit.confidence.measures import calibration_error
from spacy_depkit.evaluation.arcs import judge
from spacy_depkit.formats.examples import bare_doc
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.formats.writer import with_parse

ANNOTATIONS: dict[str, Callable[[Doc], set]] = {
    "tags": lambda doc: {(token.i, token.tag_) for token in doc},
    "pos": lambda doc: {(token.i, token.pos_) for token in doc},
    "lemmas": lambda doc: {(token.i, token.lemma_) for token in doc},
    "entities": lambda doc: {(span.start, span.end, span.label_) for span in doc.ents},
}


def main(test: Path, stock: str = "en_core_web_sm", parser: str = "en_clearnlp") -> None:
    """Accuracy is on gold words and sentences, and the rest is from raw text."""
    before, after = spacy.load(stock), replace_parser(spacy.load(stock), parser)
    gold, result = read_conllu(test), {}
    for name, nlp in {"stock_las": before, "las": after}.items():
        docs = nlp.pipe((bare_doc(nlp.vocab, [sentence]) for sentence in gold), disable=["ner"])
        parsed = list(map(with_parse, gold, docs))
        result[name] = 100 * judge(gold, parsed, punctuation=False).is_right.mean()
    arcs = judge(gold, parsed)
    kept = arcs.confidence >= after.get_pipe("depkit_confidence").threshold(0.98)
    result["ece"] = calibration_error(arcs.is_right, arcs.confidence)
    result |= {"kept_for_98": kept.mean(), "their_precision": arcs.is_right[kept].mean()}

    texts = common.raw_texts(gold)
    pairs = list(zip(before.pipe(texts), after.pipe(texts), strict=True))
    for name, view in ANNOTATIONS.items():
        same = sum(len(view(old) & view(new)) for old, new in pairs)
        result[f"unchanged_{name}"] = same / sum(len(view(old)) for old, _ in pairs)
    result["speed_ratio"] = statistics.median(
        common.seconds_per_word(before, part) / common.seconds_per_word(after, part)
        for part in (texts[i::5] for i in range(5))
    )
    common.report({name: round(float(value), 4) for name, value in result.items()})


if __name__ == "__main__":
    typer.run(main)
