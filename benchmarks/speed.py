"""Speed from raw text on one thread, as a ratio to a spaCy pipeline timed in the same run."""

import itertools
import statistics
import time
from pathlib import Path

import common
import spacy
import typer
from thinc.api import use_ops

from spacy_depkit.cli.options import load_pipeline


def footprint(model: str | None, texts: list[str]) -> dict[str, float]:
    start = time.perf_counter()
    nlp = load_pipeline(model)
    load_seconds = time.perf_counter() - start
    sentences = [span.text for doc in nlp.pipe(texts) for span in doc.sents if len(span) == 20]
    latencies = [20 * common.seconds_per_word(nlp, [text]) for text in sentences]
    return {
        "load_seconds": round(load_seconds, 2),
        "milliseconds_for_20_words": round(1000 * statistics.median(latencies), 1),
        "peak_megabytes": common.peak_megabytes(),
    }


def main(treebank: Path, baseline: Path, model: str | None = None) -> None:
    """The baseline runs with Thinc's matrix product and with NumPy's, and the faster counts."""
    texts = common.read_texts(treebank)
    pipelines = {"depkit": load_pipeline(model), "spacy": spacy.load(baseline)}
    with use_ops("numpy", use_blis=False):
        pipelines["spacy_numpy"] = spacy.load(baseline)
    _, *rounds = (
        {name: 1 / common.seconds_per_word(pipelines[name], texts) for name in order}
        for order in [pipelines, *itertools.permutations(pipelines)]
    )
    speeds = {name: round(statistics.median(r[name] for r in rounds)) for name in pipelines}
    ratio = statistics.median(r["depkit"] / max(r["spacy"], r["spacy_numpy"]) for r in rounds)
    result = {"words_per_second": speeds, "ratio": round(ratio, 2)}
    common.report(result | common.in_fresh_process(footprint, model, texts))


if __name__ == "__main__":
    typer.run(main)
