"""The tok2vec on a pretrained transformer."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from spacy.tokens import Doc
from spacy.util import registry, walk_dict
from thinc.api import Model

from ...arrays import Floats, run_lengths, run_slices, run_starts
from ...columns import STARTS
from ...errors import DepkitError
from ..packing import Packing
from ..weights import CPU
from ..words import known_starts, without_spaces, word_forms
from .pieces import lay_out

ARCHITECTURE, NAME = "spacy-depkit.TransformerTok2Vec.v1", "transformer_tok2vec"
# The word pieces that go through the encoder together.
BATCH_PIECES = 1024
# Adapters learn at the optimizer's rate, but that would wipe out pretrained weights.
FULL_TUNING_FACTOR = 0.03


@registry.architectures(ARCHITECTURE)
def build_transformer_tok2vec(
    name: str,
    layers: int | None = None,
    adapter_rank: int = 16,
    learn_rate_factor: float | None = None,
    include_base: bool = False,
) -> Model[list[Doc], list[Floats]]:
    """A tok2vec that reads only the words' text, and starts afresh at each known sentence start.

    name: The base model's name on the Hugging Face hub, or its folder.
    layers: How many of its layers to keep, by default the lower three quarters.
    adapter_rank: The rank of the change to each matrix. With 0, all weights are tuned.
    learn_rate_factor: The encoder's learning rate, as a multiple of the optimizer's.
    include_base: Save the base model too, so that the pipeline needs neither hub nor folder.
    """
    if adapter_rank < 0 or (layers is not None and layers < 1) or (learn_rate_factor or 0) < 0:
        raise DepkitError("The encoder needs a layer or more, and no negative rank or rate.")
    if learn_rate_factor is None:
        learn_rate_factor = 1.0 if adapter_rank else FULL_TUNING_FACTOR
    try:
        from .shim import Settings, TransformerShim
    except ModuleNotFoundError as error:
        raise DepkitError(
            f"A pretrained encoder needs the package '{error.name}'. Install the extra that brings "
            'it, in a clone of spacy-depkit with: pip install ".[transformers]"'
        ) from error
    shim = TransformerShim(Settings(name, layers, adapter_rank, learn_rate_factor, include_base))
    return without_spaces(
        Model(
            NAME,
            forward,
            init=init,
            dims={"nO": None},
            attrs={"packing": Packing(), "dropout_rate": 0.0},
            shims=[shim],
            ops=CPU,
        )
    )


def has_pretrained_encoder(model: Model) -> bool:
    return any(node.name == NAME for node in model.walk())


def base_model_overrides(config: dict[str, Any], folder: Path | None) -> dict[str, Any]:
    """Config values with which a pipeline saves its base models, and reads them from `folder`."""
    values = {"include_base": True} | ({"name": str(folder)} if folder else {})
    blocks = [".".join(keys[:-1]) for keys, value in walk_dict(config) if value == ARCHITECTURE]
    if not blocks:
        raise DepkitError("The pipeline has no pretrained encoder, so it is whole as it is.")
    return {f"{block}.{key}": value for block in blocks for key, value in values.items()}


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[list[Floats], Callable]:
    """A word's vector is the mean of those of its first and its last piece."""
    shim: Any = model.shims[0]
    width, doc_rows = model.get_dim("nO"), run_slices(np.array([len(doc) for doc in docs]))
    words = list(map(shim.splitter.split, word_forms(docs)))
    if not words:
        return [np.zeros((0, width), dtype=np.float32) for _ in docs], lambda _: []
    counts = np.array(list(map(len, words)))
    passages = np.add.reduceat(counts, run_starts(run_lengths(known_starts(docs) == STARTS)))
    ids = np.array([piece for word in words for piece in word])
    if is_train:
        shim.dropout.rate = model.attrs["dropout_rate"]
        ids[np.random.random(len(ids)) < shim.dropout.rate] = shim.splitter.mask
    shim.use_bits(model.attrs["packing"].bits, is_train)
    ends = np.array([run_starts(counts), np.cumsum(counts) - 1])
    vectors, steps = np.zeros((len(words), width), dtype=np.float32), []
    for batch in lay_out(ids, passages, shim.splitter.framing, BATCH_PIECES):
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
