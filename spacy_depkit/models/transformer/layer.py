"""The tok2vec on a pretrained transformer."""

from collections.abc import Callable
from typing import Any

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ...util.arrays import Floats, run_slices, run_starts
from ...util.errors import DepkitError
from ...util.words import read_words, segment_lengths, word_forms
from ..packing import Packing
from ..weights import CPU
from .pieces import lay_out
from .settings import Settings

NAME = "transformer_tok2vec"
# The word pieces that go through the encoder together.
BATCH_PIECES = 1024


def TransformerTok2Vec(
    settings: Settings, *, knows_scripts: bool
) -> Model[list[Doc], list[Floats]]:
    """Unless it `knows_scripts`, it reads every word as if a space came before it."""
    if settings.adapter_rank < 0 or (settings.layers is not None and settings.layers < 1):
        raise DepkitError("The encoder needs a layer or more, and no negative rank.")
    if (settings.learn_rate_factor or 0) < 0:
        raise DepkitError("The encoder's learn_rate_factor must not be negative.")
    try:
        from .shim import TransformerShim
    except ModuleNotFoundError as error:
        raise DepkitError(
            f"A pretrained encoder needs the package '{error.name}'. Install the extra that brings "
            'it, in a clone of spacy-depkit with: pip install ".[transformers]"'
        ) from error
    return Model(
        NAME,
        forward,
        init=init,
        dims={"nO": None},
        attrs={"packing": Packing(), "dropout_rate": 0.0, "knows_scripts": knows_scripts},
        shims=[TransformerShim(settings)],
        ops=CPU,
    )


def has_pretrained_encoder(model: Model) -> bool:
    return any(node.name == NAME for node in model.walk())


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
    ids = np.array([piece for word in words for piece in word])
    if is_train:
        shim.dropout.rate = model.attrs["dropout_rate"]
        ids[np.random.random(len(ids)) < shim.dropout.rate] = shim.splitter.mask
    shim.use_bits(model.attrs["packing"].bits, is_train)
    ends = np.array([run_starts(counts), np.cumsum(counts) - 1])
    vectors, steps = np.zeros((len(words), width), dtype=np.float32), []
    for batch in lay_out(ids, segments, shim.splitter.framing, BATCH_PIECES):
        output, backprop_batch = shim(batch, is_train)
        places = batch.find(ends)
        for chosen, rows in places:
            vectors[chosen] += output[rows] / 2
        if is_train:
            steps.append((places, output.shape, backprop_batch))

    def backprop(d_docs: list[Floats]) -> list[Doc]:
        d_vectors = np.concatenate(d_docs)
        for places, shape, backprop_batch in steps:
            d_output = np.zeros(shape, dtype=np.float32)
            for chosen, rows in places:
                d_output[rows] += d_vectors[chosen] / 2
            backprop_batch(d_output)
        return []

    return [vectors[rows] for rows in doc_rows], backprop


def init(model: Model, X: list[Doc] | None = None, Y: list[Floats] | None = None) -> None:
    shim: Any = model.shims[0]
    model.set_dim("nO", shim.initialize(), force=True)
