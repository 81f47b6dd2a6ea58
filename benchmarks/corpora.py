"""`depkit parse` on a corpus: what a second process gains, and how memory goes with size."""

import itertools
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import common
import typer

from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.formats.reader import read_conllu

app = typer.Typer(add_completion=False)


def write_corpus(path: Path, treebank: Path, n_words: float) -> None:
    """Each copy of the text has new spellings of its long words, as a real corpus has new words."""
    texts = common.raw_texts(gold := read_conllu(treebank))
    words_per_text = sum(len(sentence.words) for sentence in gold) / len(texts)
    with path.open("w", encoding="utf-8") as file:
        for copy, (number, text) in ((c, t) for c in itertools.count() for t in enumerate(texts)):
            text = re.sub(r"\b[a-z]{9,}\b", rf"\g<0>x{copy}", text)
            file.write(json.dumps({"id": f"{copy}.{number}", "text": text}) + "\n")
            if (n_words := n_words - words_per_text) <= 0:
                return


def parse(corpus: Path, model: str, *options: str) -> tuple[float, int]:
    """The whole command's seconds, and its peak megabytes on Linux."""
    command = [sys.executable, "-m", "spacy_depkit", "parse", corpus, "--model", model, *options]
    start, process = time.perf_counter(), subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit("The command failed.")
    return time.perf_counter() - start, usage.ru_maxrss // 1000


@app.command()
def processes(treebank: Path, model: str = "en", words: int = 500_000, rounds: int = 3) -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_corpus(corpus := Path(folder) / "corpus.jsonl", treebank, words)
        times = [[parse(corpus, model, "--n-process", n)[0] for n in "12"] for _ in range(rounds)]
    ratio = statistics.median(one / two for one, two in times)
    common.report(
        {"seconds": [[round(t, 1) for t in pair] for pair in times], "ratio": round(ratio, 2)}
    )


@app.command()
def overhead(treebank: Path, model: str = "en", words: int = 1_000_000) -> None:
    """The whole command's speed, to CoNLL-U, as a share of that of `nlp.pipe` on the same texts."""
    with tempfile.TemporaryDirectory() as folder:
        write_corpus(corpus := Path(folder) / "corpus.jsonl", treebank, words)
        seconds, peak = parse(corpus, model)
        texts = [json.loads(line)["text"] for line in corpus.read_text("utf-8").splitlines()]
    nlp, start = load_pipeline(model), time.perf_counter()
    common.seconds_per_word(nlp, texts)
    pipe = time.perf_counter() - start
    times = {"command_seconds": round(seconds, 1), "pipe_seconds": round(pipe, 1)}
    common.report(times | {"share": round(pipe / seconds, 2), "peak_megabytes": peak})


@app.command()
def memory(treebank: Path, model: str = "en") -> None:
    peaks = {}
    for words in (1_000_000, 10_000_000):
        with tempfile.TemporaryDirectory() as folder:
            write_corpus(corpus := Path(folder) / "corpus.jsonl", treebank, words)
            peaks[words] = dict(
                zip(("seconds", "peak_megabytes"), parse(corpus, model), strict=True)
            )
    common.report(peaks)


if __name__ == "__main__":
    app()
