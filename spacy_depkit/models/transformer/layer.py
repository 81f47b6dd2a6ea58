"""The tok2vec on a pretrained transformer."""

from collections.abc import Callable
from itertools import chain
from typing import Any

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ...util.arrays import Floats, Ints, run_slices, run_starts
from ...util.errors import DepkitError
from ...util.words import read_words, segment_lengths, word_forms
from ..weights import CPU
from .pieces import lay_out
from .settings import Settings, needing

NAME = "transformer_tok2vec"
# The word pieces that go through the encoder together. On our kernels they stay in the cache.
TORCH_PIECES, KERNEL_PIECES = 1024, 384


def TransformerTok2Vec(
    settings: Settings, *, knows_scripts: bool
) -> Model[list[Doc], list[Floats]]:
    """Unless it `knows_scripts`, it reads every word as if a space came before it."""
    if settings.adapter_rank < 0 or (settings.layers is not None and settings.layers < 1):
        raise DepkitError("The encoder needs a layer or more, and no negative rank.")
    if (settings.learn_rate_factor or 0) < 0:
        raise DepkitError("The encoder's learn_rate_factor must not be negative.")
    with needing("encoders", "A pretrained encoder"):
        import tokenizers

        from .shim import TransformerShim
    # Its 1.0 has another interface, whose errors would look like those of a damaged cache.
    if not tokenizers.__version__.startswith("0."):
        raise DepkitError(
            f"A pretrained encoder cannot use version {tokenizers.__version__} of the package "
            '"tokenizers". Install an earlier one with: pip install "tokenizers<1"'
        )
    return Model(
        NAME,
        forward,
        init=init,
        dims={"nO": None},
        attrs={"dropout_rate": 0.0, "knows_scripts": knows_scripts},
        shims=[TransformerShim(settings)],
        ops=CPU,
    )


def pretrained_encoders(model: Model) -> list[Any]:
    """Their shims, whose class cannot be imported without an extra."""
    return [node.shims[0] for node in model.walk() if node.name == NAME]


def needed_extras(model: Model) -> set[str]:
    """Those without which the model cannot predict."""
    encoders = pretrained_encoders(model)
    return {"encoders" if encoder.runs_on_kernels else "transformers" for encoder in encoders}


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[list[Floats], Callable]:
    """A word's vector is the mean of those of its first and its last piece."""
    shim: Any = model.shims[0]
    width, doc_rows = model.get_dim("nO"), run_slices(np.array([len(doc) for doc in docs]))
    if model.attrs["knows_scripts"]:
        follows_space = ~np.roll(np.concatenate([read_words(d).touches_next for d in docs]), 1)
        words = list(map(shim.splitter.split_as_written, word_forms(docs), follows_space.tolist()))
    else:
        words = list(map(shim.splitter.split, word_forms(docs)))
    if not words:
        return [np.zeros((0, width), dtype=np.float32) for _ in docs], lambda _: []
    counts = np.array(list(map(len, words)))
    segments = np.add.reduceat(counts, run_starts(segment_lengths(docs)))
    ids, ends = np.array(list(chain.from_iterable(words))), np.cumsum(counts)
    vectors, backprop = encode_pieces(model, ids, segments, is_train, [ends - counts, ends - 1])
    return [vectors[rows] for rows in doc_rows], lambda d_docs: backprop(np.concatenate(d_docs))


def encode_pieces(
    model: Model, ids: Ints, segments: Ints, is_train: bool, wanted: list[Ints] | None = None
) -> tuple[Floats, Callable]:
    """The mean of the vectors that each ascending row of `wanted` names. By default, all."""
    shim: Any = model.shims[0]
    rows_wanted = np.array(wanted or [np.arange(len(ids))])
    if is_train:
        shim.tuner.dropout.rate = rate = model.attrs["dropout_rate"]
        ids = np.where(np.random.random(len(ids)) < rate, shim.splitter.mask, ids)
    size = TORCH_PIECES if is_train or not shim.predictor else KERNEL_PIECES
    batches = list(lay_out(ids, segments, shim.splitter.framing, size))
    vectors = np.zeros((rows_wanted.shape[1], model.get_dim("nO")), dtype=np.float32)
    steps = []
    for batch, (output, backprop_batch) in zip(batches, shim.run(batches, is_train), strict=True):
        places = batch.find(rows_wanted)
        for chosen, rows in places:
            vectors[chosen] += output[rows] / len(places)
        if is_train:
            steps.append((places, output.shape, backprop_batch))

    def backprop(d_vectors: Floats) -> list[Doc]:
        for places, shape, backprop_batch in steps:
            d_output = np.zeros(shape, dtype=np.float32)
            for chosen, rows in places:
                d_output[rows] += d_vectors[chosen] / len(places)
            backprop_batch(d_output)
        return []

    return vectors, backprop


def init(model: Model, X: list[Doc] | None = None, Y: list[Floats] | None = None) -> None:
    shim: Any = model.shims[0]
    model.set_dim("nO", shim.initialize(), force=True)
