"""Speed from raw text on one thread, as a ratio to a spaCy pipeline timed in the same run."""

import itertools
import random
import re
import statistics
import string
import time
from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import Any

import common
import spacy
import typer
from spacy.language import Language
from spacy.tokens import Doc
from thinc.api import Model, use_ops

from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.models.kernels.paths import current_path


def footprint(model: str | None, texts: list[str]) -> dict[str, float]:
    start = time.perf_counter()
    nlp = load_pipeline(model)
    load_seconds = time.perf_counter() - start
    common.seconds_per_word(nlp, texts)
    return {"load_seconds": round(load_seconds, 2), "peak_megabytes": common.peak_megabytes()}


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


def respelled(texts: list[str]) -> list[str]:
    """Every word of three letters or more gets random ones, so that no cache has seen it."""

    def random_word(found: re.Match[str]) -> str:
        return "".join(random.choices(string.ascii_lowercase, k=len(found[0]) + 1))

    return [re.sub(r"[A-Za-z]{3,}", random_word, text) for text in texts]


def network(nlp: Language, texts: list[str]) -> dict[str, float]:
    """The share of the time that the dense and recurrent layers take, and their multiply-adds."""
    totals = {"seconds": 0.0, "products": 0}

    def timed(forward: Callable) -> Callable:
        def run(layer: Model, X: Any, is_train: bool) -> Any:
            start, output = time.perf_counter(), forward(layer, X, is_train)
            totals["seconds"] += time.perf_counter() - start
            matrices = (n.get_param(p) for n in layer.walk() for p in n.param_names if p != "b")
            rows = X.data if isinstance(X, tuple) else X
            totals["products"] += len(rows) * sum(matrix.size for matrix in matrices)
            return output

        return run

    for layer in nlp.pipeline[0][1].model.walk():
        if layer.name in ("dense", "bilstm"):
            layer.replace_callbacks(timed(layer._func), init=layer.init)
    start = time.perf_counter()
    common.seconds_per_word(nlp, texts)
    return {
        "network_share": round(totals["seconds"] / (time.perf_counter() - start), 2),
        "billion_multiply_adds_a_second": round(totals["products"] / totals["seconds"] / 1e9, 1),
    }


def compare(speed: Callable[[str], float]) -> dict[str, float]:
    """Medians over every order of the pipelines, after a first pass that fills their caches."""
    names = "depkit", "spacy", "spacy_numpy"
    rounds = [{n: speed(n) for n in order} for order in [names, *itertools.permutations(names)]]
    first, *ratios = (round(r["depkit"] / max(r["spacy"], r["spacy_numpy"]), 2) for r in rounds)
    speeds = {n: round(statistics.median(r[n] for r in rounds[1:])) for n in names}
    return {**speeds, "ratio": round(statistics.median(ratios), 2), "first_pass_ratio": first}


def main(
    treebank: Path,
    baseline: str,
    model: str | None = None,
    alone: bool = False,
    new_words: bool = False,
) -> None:
    """The baseline runs with Thinc's matrix product and with NumPy's, and the faster counts.

    It runs without its NER. Words are counted as the treebank has them, however a pipeline cuts.
    With --alone, only our parser is timed, on tagged Docs. The baseline still gets raw text.
    With --new-words, most words are made up afresh for each pass.
    """
    texts = common.raw_texts(gold := read_conllu(treebank))
    n_words = sum(len(sentence.words) for sentence in gold)
    sentences = [sentence.text for sentence in gold if 17 <= len(sentence.words) <= 23][:100]
    vary = respelled if new_words else list
    pipelines = {"depkit": load_pipeline(model), "spacy": spacy.load(baseline, exclude=["ner"])}
    with use_ops("numpy", use_blis=False):
        pipelines["spacy_numpy"] = spacy.load(baseline, exclude=["ner"])
    tagged = tagged_docs(pipelines["depkit"], texts) if alone else []
    if alone:
        pipelines["depkit"].select_pipes(enable=pipelines["depkit"].pipe_names[0])

    def words_per_second(name: str) -> float:
        inputs = [doc.copy() for doc in tagged] if alone and name == "depkit" else vary(texts)
        start = time.perf_counter()
        deque(pipelines[name].pipe(inputs), maxlen=0)
        return n_words / (time.perf_counter() - start)

    def calls_per_second(name: str) -> float:
        inputs, start = vary(sentences), time.perf_counter()
        return len(list(map(pipelines[name], inputs))) / (time.perf_counter() - start)

    result: dict[str, Any] = {"kernels": current_path()}
    result |= {speed.__name__: compare(speed) for speed in (words_per_second, calls_per_second)}
    if not alone:
        result |= network(pipelines["depkit"], vary(texts))
    common.report(result | common.in_fresh_process(footprint, model, texts))


if __name__ == "__main__":
    typer.run(main)
