"""What the benchmarks share. Import it first: it limits BLAS to one thread."""

import os

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

import json
import resource
import statistics
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from itertools import chain
from multiprocessing import get_context
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.util import minibatch

from spacy_depkit.corpora.streams import parse_stream
from spacy_depkit.evaluation.arcs import judge
from spacy_depkit.evaluation.scores import attachment_scores
from spacy_depkit.formats.sentence import Sentence

GRAPH = "components.depkit_graph_parser"
# The values of transition.cfg, so that a comparison shows the method and not its tuning.
UNTUNED_GRAPH = {
    f"{GRAPH}.model.tok2vec.@architectures": "spacy-depkit.BiLSTMTok2Vec.v1",
    f"{GRAPH}.tag_weight": 1.0,
    "training.batcher.batcher.size": 1500,
    "training.eval_frequency": 500,
    "training.max_epochs": 80,
    "training.max_steps": 6000,
    "training.optimizer.beta2": 0.99,
    "training.optimizer.learn_rate.initial_rate": 0.005,
}


def raw_texts(sentences: list[Sentence]) -> list[str]:
    """Ten sentences to a text."""
    return [" ".join(sentence.text for sentence in group) for group in minibatch(sentences, 10)]


def seconds_per_word(nlp: Language, inputs: list) -> float:
    start = time.perf_counter()
    words = sum(len(doc) for doc in nlp.pipe(inputs))
    return (time.perf_counter() - start) / words


def peak_megabytes() -> int:
    # On Linux, getrusage also counts the parent's memory at the time of the fork.
    status = Path("/proc/self/status")
    if status.exists():
        return int(status.read_text().split("VmHWM:")[1].split()[0]) // 1000
    unit = 1 if sys.platform == "darwin" else 1000
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit // 10**6


def in_fresh_process(function: Callable, *arguments: Any) -> Any:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def test_scores(nlp: Language, test: list[Sentence]) -> dict[str, Any]:
    return attachment_scores(judge(test, [parsed.sentence for parsed in parse_stream(nlp, test)]))


def spread(values: Sequence[float]) -> str:
    """The mean and the standard deviation."""
    return f"{statistics.mean(values):.2f} ± {statistics.stdev(values) if values[1:] else 0:.2f}"


def markdown(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    for row in chain([header, ["---"] * len(header)], rows):
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def report(result: dict[str, Any]) -> None:
    print(json.dumps(result, indent=2))
