"""The default encoder: spelling embeddings under a stack of bidirectional LSTMs."""

from collections.abc import Callable

import numpy as np
from spacy.tokens import Doc
from spacy.util import registry
from thinc.api import Model, chain

from ...arrays import Floats, run_lengths, run_slices
from ...columns import STARTS
from ...errors import DepkitError
from ..kernels.product import PANEL_WIDTH
from ..layer_norm import LayerNorm
from ..weights import CPU, on_cpu
from ..words import known_starts, without_spaces
from .embed import SpellingEmbed
from .lstm import BiLSTM
from .spelling import N_KINDS
from .static_vectors import with_static_vectors
from .windows import with_windows

SPARSE = "spacy-depkit.BiLSTMTok2Vec.v2"
DEFAULT_TOK2VEC = {
    "@architectures": "spacy-depkit.BiLSTMTok2Vec.v1",
    "width": 256,
    "depth": 3,
    "embed_width": 96,
    "embed_rows": 32000,
}


@registry.architectures("spacy-depkit.BiLSTMTok2Vec.v1")
def build_bilstm_tok2vec(
    width: int, depth: int, embed_width: int, embed_rows: int
) -> Model[list[Doc], list[Floats]]:
    """A tok2vec that reads only the words' text, and starts afresh at each known sentence start.

    width: Size of the output, half from each direction.
    depth: Number of LSTM layers.
    embed_width: Size of a word's embedding.
    embed_rows: Most spelling features that get a vector of their own.
    """
    return BiLSTMTok2Vec(width, depth, embed_width, embed_rows)


@registry.architectures(SPARSE)
def build_sparse_bilstm_tok2vec(
    width: int, depth: int, embed_width: int, embed_rows: int
) -> Model[list[Doc], list[Floats]]:
    """The same encoder for a large vocabulary: rows cost neither time nor space until used."""
    return BiLSTMTok2Vec(width, depth, embed_width, embed_rows, is_sparse=True)


@registry.architectures("spacy-depkit.StaticBiLSTMTok2Vec.v1")
def build_static_bilstm_tok2vec(
    width: int, depth: int, embed_width: int, embed_rows: int
) -> Model[list[Doc], list[Floats]]:
    """The same encoder, with the Vocab's static vectors projected into each word's embedding."""
    return BiLSTMTok2Vec(width, depth, embed_width, embed_rows, enrich=with_static_vectors)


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
    return without_spaces(
        Model(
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
    )


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[list[Floats], Callable]:
    if not any(len(doc) for doc in docs):
        return [np.zeros((0, model.get_dim("nO")), dtype=np.float32) for _ in docs], lambda _: []
    embed, normalize, encode = model.layers
    passages = run_lengths(known_starts(docs) == STARTS)
    embedded, backprop_embed = embed(docs, is_train)
    normalized, backprop_normalize = normalize(embedded, is_train)
    encoded, backprop_encode = encode((normalized, passages), is_train)

    def backprop(d_encoded: list[Floats]) -> list[Doc]:
        return backprop_embed(backprop_normalize(backprop_encode(np.concatenate(d_encoded))))

    return [encoded[rows] for rows in run_slices(np.array([len(doc) for doc in docs]))], backprop


def init(model: Model, X: list[Doc] | None = None, Y: list[Floats] | None = None) -> None:
    embed, *others = model.layers
    embed.initialize(X=X)
    for layer in others:
        layer.initialize()
