"""What a pipeline on a pretrained encoder gains from a second thread."""

import statistics
from pathlib import Path

import common
import numpy as np
import torch
import typer

from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.formats.reader import read_conllu


def main(treebank: Path, model: str = "trf", rounds: int = 5) -> None:
    """Each round has its own part of the treebank's raw text."""
    nlp, texts = load_pipeline(model), common.raw_texts(read_conllu(treebank))
    nlp("Warming up.")

    def words_per_second(n_threads: int, part: list[str]) -> float:
        torch.set_num_threads(n_threads)
        return 1 / common.seconds_per_word(nlp, part)

    speeds = [[words_per_second(n, texts[i::rounds]) for n in (1, 2)] for i in range(rounds)]
    ratio = statistics.median(two / one for one, two in speeds)
    common.report({"words_per_second": np.round(speeds).tolist(), "ratio": round(ratio, 2)})


if __name__ == "__main__":
    typer.run(main)
