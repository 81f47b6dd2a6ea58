"""Runs a recurrent encoder over segments of any length in bounded memory."""

from collections.abc import Callable

import numpy as np
from thinc.api import Model

from ...util.arrays import Floats, Ints, run_batches, run_positions, run_starts
from .lstm import Steps

# Enough to keep the matrix products at full speed, and few enough to stay in the cache.
BATCH_WORDS = 1000
# A step of the encoder has only one row for each window.
ENCODER_WORDS = 2400


def with_windows(encoder: Model[Steps, Steps], *, size: int = 256, margin: int = 32) -> Model:
    """Map (vectors, segment lengths) to one encoded vector per word.

    A segment of more than `size` words is read in windows, each with `margin` words of context
    on either side.
    """
    return Model(
        "with_windows",
        forward,
        init=init,
        layers=[encoder],
        dims={"nO": encoder.get_dim("nO")},
        attrs={"size": size, "margin": margin},
    )


def forward(model: Model, segments: tuple[Floats, Ints], is_train: bool) -> tuple[Floats, Callable]:
    X, lengths = segments
    if len(lengths) == 1 and len(X) <= model.attrs["size"] and not is_train:
        # One short segment is in step order as it is.
        encoded, no_backprop = model.layers[0](Steps(X, np.ones(len(X), dtype=np.intp)), False)
        return encoded.data, no_backprop
    windows = cut_windows(lengths, model.attrs["size"], model.attrs["margin"])
    Y = np.empty((len(X), model.get_dim("nO")), dtype=np.float32)
    batches = []
    for chosen, _ in run_batches(
        windows[1] - windows[0], 2 * len(X) if is_train else ENCODER_WORDS
    ):
        words, is_core, sizes = in_step_order(windows[:, chosen])
        encoded, backprop_encoder = model.layers[0](Steps(X[words], sizes), is_train)
        Y[words[is_core]] = encoded.data if is_core.all() else encoded.data[is_core]
        if is_train:
            batches.append((words, is_core, sizes, backprop_encoder))

    def backprop(dY: Floats) -> Floats:
        dX = np.zeros_like(X)
        for words, is_core, sizes, backprop_encoder in batches:
            d_encoded = dY[words]
            d_encoded[~is_core] = 0
            d_inputs = backprop_encoder(Steps(d_encoded, sizes)).data
            dX[words[is_core]] += d_inputs[is_core]
            np.add.at(dX, words[~is_core], d_inputs[~is_core])
        return dX

    return Y, backprop


def cut_windows(lengths: Ints, size: int, margin: int) -> Ints:
    """Rows of start, end, core start and core end, with a column per window, longest first."""
    if lengths.max() <= size:
        ends = lengths.cumsum()
        return np.array([ends - lengths, ends] * 2)[:, (-lengths).argsort(kind="stable")]
    counts = -(-lengths // size)
    first, length, count = np.repeat([run_starts(lengths), lengths, counts], counts, axis=1)
    number = run_positions(counts)
    core_start = first + length * number // count
    core_end = first + length * (number + 1) // count
    start = np.maximum(core_start - margin, first)
    end = np.minimum(core_end + margin, first + length)
    return np.array([start, end, core_start, core_end])[:, np.argsort(start - end, kind="stable")]


def in_step_order(windows: Ints) -> tuple[Ints, np.ndarray, Ints]:
    """The windows' words in step order, which of them are in a core, and the size of each step."""
    start, end, core_start, core_end = windows
    grid = start + np.arange(end[0] - start[0])[:, None]
    is_inside = grid < end
    is_core = (core_start <= grid) & (grid < core_end)
    return grid[is_inside], is_core[is_inside], is_inside.sum(axis=1)


def init(model: Model, X: None = None, Y: None = None) -> None:
    model.layers[0].initialize()
