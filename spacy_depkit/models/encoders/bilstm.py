"""The default encoder: spelling embeddings under a stack of bidirectional LSTMs."""

from collections.abc import Callable

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model, chain

from ...util.arrays import Floats, run_slices
from ...util.errors import DepkitError
from ...util.words import segment_lengths
from ..kernels.product import PANEL_WIDTH
from ..layer_norm import LayerNorm
from ..weights import CPU, on_cpu
from .embed import SpellingEmbed
from .lstm import BiLSTM
from .spelling import N_KINDS
from .windows import with_windows


def BiLSTMTok2Vec(
    width: int,
    depth: int,
    embed_width: int,
    embed_rows: int,
    *,
    enrich: Callable[[Model], Model] = lambda embed: embed,
    is_sparse: bool = False,
) -> Model[list[Doc], list[Floats]]:
    if width < 1 or width % (2 * PANEL_WIDTH):
        raise DepkitError(f"The encoder's width must be a multiple of {2 * PANEL_WIDTH}.")
    if depth < 1 or embed_width < 1 or embed_rows <= N_KINDS:
        raise DepkitError(
            f"The encoder needs a positive depth and embed_width, and embed_rows above {N_KINDS}."
        )
    layers = [BiLSTM(width, width if level else embed_width) for level in range(depth)]
    encoder = with_windows(chain(*layers) if depth > 1 else layers[0])
    return Model(
        "bilstm_tok2vec",
        forward,
        init=init,
        layers=[
            enrich(on_cpu(SpellingEmbed(embed_width, embed_rows, is_sparse=is_sparse))),
            on_cpu(LayerNorm(embed_width)),
            on_cpu(encoder),
        ],
        dims={"nO": width},
        ops=CPU,
    )


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[list[Floats], Callable]:
    if not any(len(doc) for doc in docs):
        return [np.zeros((0, model.get_dim("nO")), dtype=np.float32) for _ in docs], lambda _: []
    embed, normalize, encode = model.layers
    segments = segment_lengths(docs)
    embedded, backprop_embed = embed(docs, is_train)
    normalized, backprop_normalize = normalize(embedded, is_train)
    encoded, backprop_encode = encode((normalized, segments), is_train)

    def backprop(d_encoded: list[Floats]) -> list[Doc]:
        return backprop_embed(backprop_normalize(backprop_encode(np.concatenate(d_encoded))))

    return [encoded[rows] for rows in run_slices(np.array([len(doc) for doc in docs]))], backprop


def init(model: Model, X: list[Doc] | None = None, Y: list[Floats] | None = None) -> None:
    embed, *others = model.layers
    embed.initialize(X=X)
    for layer in others:
        layer.initialize()
