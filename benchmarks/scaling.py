"""Time and memory as text grows, in one Doc, in many, and in one with no punctuation."""

import itertools
import re
import textwrap
import time
from pathlib import Path

import common
import typer

from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.formats.reader import read_conllu


def measure(model: str | None, texts: list[str]) -> dict[str, float]:
    nlp = load_pipeline(model)
    nlp("Warming up.")
    before, start = common.peak_megabytes(), time.perf_counter()
    docs = list(nlp.pipe(texts))
    return {
        "words": sum(map(len, docs)),
        "seconds": round(time.perf_counter() - start, 1),
        "added_megabytes": common.peak_megabytes() - before,
    }


def main(treebank: Path, model: str | None = None) -> None:
    text = " ".join(common.raw_texts(read_conllu(treebank)))
    unpunctuated = " ".join(re.findall(r"\w+", text.lower()))
    results = {}
    for size in (100_000, 300_000, 1_000_000):
        plain, endless = (
            "".join(itertools.islice(itertools.cycle(t), size)) for t in (text, unpunctuated)
        )
        shapes = {"one": [plain], "many": textwrap.wrap(plain, 1000), "no punctuation": [endless]}
        for name, texts in shapes.items():
            results[f"{name}, {size} characters"] = common.in_fresh_process(measure, model, texts)
    common.report(results)


if __name__ == "__main__":
    typer.run(main)
