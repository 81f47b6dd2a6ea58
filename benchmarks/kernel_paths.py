"""Each set of kernels that this CPU has: its accuracy, and its product's speed beside BLAS's."""

import timeit
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import common
import numpy as np
import typer

from spacy_depkit.cli.options import load_pipeline
from spacy_depkit.corpora.streams import parse_stream
from spacy_depkit.evaluation.arcs import judge
from spacy_depkit.evaluation.scores import all_scores
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.models.kernels.paths import usable_paths, use_path
from spacy_depkit.models.kernels.product import Weights
from spacy_depkit.models.packing import set_product_bits

# One direction's gates, for one sentence's step, a batch's step, and a block of inputs.
W, ROWS = np.random.normal(size=(256, 384)).astype("f"), (1, 16, 96)


def billions_a_second(product: Callable[[np.ndarray], object]) -> Iterator[str]:
    for rows in ROWS:
        X = np.random.normal(size=(rows, len(W))).astype("f")
        seconds = min(timeit.repeat(partial(product, X), number=50, repeat=20)) / 50
        yield f"{rows * W.size / seconds / 1e9:.0f}"


def main(treebank: Path, model: str | None = None) -> None:
    gold = read_conllu(treebank)

    def rows() -> Iterator[list[str]]:
        yield ["NumPy's BLAS", 32, "", "", *billions_a_second(lambda X: X @ W)]
        rounding = [
            (path, bits) for path in usable_paths() for bits in (16, 8) if path != "portable"
        ]
        for path, bits in [("portable", 32), *rounding]:
            use_path(path)
            nlp = load_pipeline(model)
            set_product_bits(nlp.pipeline[0][1].model, bits)
            parsed = parse_stream(nlp, gold, sentence_confidence=False)
            scores = all_scores(judge(gold, [found.sentence for found in parsed]))
            figures = f"{scores['las']:.2f}", f"{scores['ece']:.4f}"
            yield [path, bits, *figures, *billions_a_second(Weights(W, bits=bits))]

    common.markdown(["kernels", "bits", "LAS", "ECE", *(f"{n} rows" for n in ROWS)], rows())


if __name__ == "__main__":
    typer.run(main)
