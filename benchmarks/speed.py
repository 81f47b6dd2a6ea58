"""Speed from raw text on one thread, as a ratio to a spaCy pipeline timed in the same run."""

import itertools
import statistics
import time
from pathlib import Path

import common
import spacy
import typer
from spacy.language import Language
from spacy.tokens import Doc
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


def tagged_docs(nlp: Language, texts: list[str]) -> list[Doc]:
    """The texts with the pipeline's own tags, and with neither sentences nor trees."""
    return [
        Doc(
            nlp.vocab,
            [t.text for t in doc],
            pos=[t.pos_ for t in doc],
            morphs=[str(t.morph) for t in doc],
        )
        for doc in nlp.pipe(texts)
    ]


def main(treebank: Path, baseline: Path, model: str | None = None, alone: bool = False) -> None:
    """The baseline runs with Thinc's matrix product and with NumPy's, and the faster counts.

    With --alone, only our parser is timed, on tagged Docs. The baseline still gets raw text.
    """
    texts = common.read_texts(treebank)
    pipelines = {"depkit": load_pipeline(model), "spacy": spacy.load(baseline)}
    with use_ops("numpy", use_blis=False):
        pipelines["spacy_numpy"] = spacy.load(baseline)
    tagged = tagged_docs(pipelines["depkit"], texts) if alone else []
    if alone:
        pipelines["depkit"].select_pipes(enable=pipelines["depkit"].pipe_names[0])

    def speed(name: str) -> float:
        inputs = [doc.copy() for doc in tagged] if alone and name == "depkit" else texts
        return 1 / common.seconds_per_word(pipelines[name], inputs)

    _, *rounds = (
        {name: speed(name) for name in order}
        for order in [pipelines, *itertools.permutations(pipelines)]
    )
    speeds = {name: round(statistics.median(r[name] for r in rounds)) for name in pipelines}
    ratio = statistics.median(r["depkit"] / max(r["spacy"], r["spacy_numpy"]) for r in rounds)
    result = {"words_per_second": speeds, "ratio": round(ratio, 2)}
    common.report(result | common.in_fresh_process(footprint, model, texts))


if __name__ == "__main__":
    typer.run(main)
