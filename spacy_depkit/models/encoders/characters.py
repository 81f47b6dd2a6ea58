"""Scores each character of a text: does it go on with a word, or start one?"""

from collections.abc import Callable
from typing import Any, NamedTuple, cast

import numpy as np
from thinc.api import Model, chain

from ...util.arrays import Floats, Ints, run_slices, run_starts
from ..dense import Dense
from ..dropout import ByteDropout
from ..layer_norm import LayerNorm
from ..rows import gather_sum, scatter_sum
from ..transformer.layer import encode_pieces
from ..weights import get_weights, on_cpu, set_random_weights
from .lstm import BiLSTM
from .row_updates import RowUpdates
from .windows import with_windows

# A multiword token is one whose words do not spell it.
CONTINUES_WORD, STARTS_WORD, STARTS_MULTIWORD = CLASSES = range(3)
# How often each kind of feature is hidden, relative to the dropout rate. New text has new bigrams.
HIDING_BY_KIND = np.array([0.3, 1.5, 1.5, 0, 0])
MIXER = np.uint64(0x9E3779B97F4A7C15)


class Characters(NamedTuple):
    """Paragraphs end to end, without their whitespace."""

    text: str
    follows_space: np.ndarray
    # A number for the kind of each character, such as letter, digit or mark.
    kinds: Ints
    lengths: Ints
    # A number for the treebank whose conventions are wanted.
    treebank: int


def CharacterTagger(
    width: int, depth: int, embed_width: int, embed_rows: int, encoder: Model | None
) -> Model[Characters, Floats]:
    """BiLSTMs over hashed unigrams and bigrams, and over a pretrained `encoder`'s vector of the
    piece that each character lies in."""
    embed: Model = Model(
        "hashed_embed",
        embed_features,
        init=init_embed,
        dims={"nO": embed_width, "nV": embed_rows},
        params={"E": None},
        attrs={"dropout_rate": 0.0, "squares": np.zeros(0, dtype=np.float32), "n_updates": 0},
        shims=[RowUpdates()],
    )
    lstms = [BiLSTM(width, width if level else embed_width) for level in range(depth)]
    layers = {
        "embed": embed,
        "normalize": LayerNorm(embed_width),
        "lstms": with_windows(chain(*lstms) if depth > 1 else lstms[0]),
        "output": chain(ByteDropout(), Dense(len(CLASSES), width, gain=0)),
    }
    if encoder:
        layers |= {"encoder": encoder, "project": Dense(embed_width)}
    layer_list = list(layers.values())
    return on_cpu(Model("character_tagger", forward, init=init, layers=layer_list, refs={**layers}))


def forward(model: Model, characters: Characters, is_train: bool) -> tuple[Floats, Callable]:
    has_encoder = model.has_ref("encoder")
    starts_piece = np.zeros(len(characters.text), dtype=bool)
    if has_encoder:
        encoder = model.get_ref("encoder")
        ids, segments, pieces = cut_into_pieces(encoder.shims[0], characters)
        vectors, backprop_encoder = encode_pieces(encoder, ids, segments, is_train)
        projected, backprop_project = model.get_ref("project")(vectors, is_train)
        starts_piece = np.diff(pieces, prepend=-1) != 0
    X, backprop_embed = model.get_ref("embed")(features(characters, starts_piece), is_train)
    X, backprop_normalize = model.get_ref("normalize")(X, is_train)
    if has_encoder:
        X = X + projected[pieces]
    X, backprop_lstms = model.get_ref("lstms")((X, characters.lengths), is_train)
    scores, backprop_output = model.get_ref("output")(X, is_train)

    def backprop(d_scores: Floats) -> None:
        dX = backprop_lstms(backprop_output(d_scores))
        if has_encoder:
            backprop_encoder(backprop_project(scatter_sum(dX, pieces, len(ids))))
        backprop_embed(backprop_normalize(dX))

    return scores, backprop


def cut_into_pieces(shim: Any, characters: Characters) -> tuple[Ints, Ints, Ints]:
    """The pieces' ids, how many each paragraph has, and the piece that each character lies in."""
    ids: list[int] = []
    pieces: list[int] = []
    ends = [0]
    for rows in run_slices(characters.lengths):
        text, follows_space = characters.text[rows], characters.follows_space[rows]
        for own_ids, places in shim.splitter.split_characters(text, follows_space):
            pieces += [len(ids) + place for place in places]
            ids += own_ids
        ends.append(len(ids))
    return np.array(ids), np.diff(ends), np.array(pieces)


def features(characters: Characters, starts_piece: np.ndarray) -> Ints:
    """A row of hashes for each character."""
    codes = np.frombuffer(characters.text.encode("utf-32-le", "replace"), "<u4").astype(np.uint64)
    kinds = (4 * characters.kinds + 2 * characters.follows_space + starts_piece).astype(np.uint64)
    places, is_first = np.arange(len(codes)), np.zeros(len(codes) + 1, dtype=bool)
    is_first[run_starts(characters.lengths)] = is_first[-1] = True

    def before(values: Ints) -> Ints:
        return values[places - 1] * ~is_first[:-1]

    def after(values: Ints) -> Ints:
        return values[places + 1 - len(places)] * ~is_first[1:]

    columns = [
        codes,
        before(codes) << 21 | codes,
        codes << 21 | after(codes),
        before(kinds) << 16 | kinds << 8 | after(kinds),
        kinds << 32 | np.uint64(characters.treebank),
    ]
    keys: Any = np.stack(columns, axis=1) * np.uint64(8) + np.arange(len(columns), dtype=np.uint64)
    return keys * MIXER >> 32


def embed_features(model: Model, hashes: Ints, is_train: bool) -> tuple[Floats, Callable]:
    """The first rows stand for hidden features, one for each kind."""
    n_kinds = hashes.shape[1]
    rows = (n_kinds + hashes % (model.get_dim("nV") - n_kinds)).astype(np.intc)
    if is_train:
        is_hidden = np.random.random(rows.shape) < model.attrs["dropout_rate"] * HIDING_BY_KIND
        rows = np.where(is_hidden, np.arange(n_kinds, dtype=np.intc), rows)
    updates = cast(RowUpdates, model.shims[0])
    return gather_sum(get_weights(model, "E"), rows), lambda dY: updates.add(model, rows, dY)


def init_embed(model: Model, X: None = None, Y: None = None) -> None:
    # A row that training never meets should say nothing.
    set_random_weights(model, "E", (model.get_dim("nV"), model.get_dim("nO")), 0.01)
    model.attrs.update(squares=np.zeros(model.get_dim("nV"), dtype=np.float32), n_updates=0)


def init(model: Model, X: None = None, Y: None = None) -> None:
    for layer in model.layers:
        if model.has_ref("project") and layer is model.get_ref("project"):
            layer.set_dim("nI", model.get_ref("encoder").get_dim("nO"))
        layer.initialize()
