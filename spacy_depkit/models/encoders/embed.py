"""Word vectors summed from the vectors of a word's spelling features."""

from array import array
from collections.abc import Callable

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ...arrays import Floats, Ints
from ...caches import StringCache
from ..rows import gather_sum, scatter_sum
from ..weights import add_gradient, get_weights, set_random_weights
from ..words import map_words
from .spelling import N_KINDS, spelling_features

NAME = "spelling_embed"
# Row `kind` of the table stands for every unknown feature of that kind.
UNKNOWN_ROWS = np.arange(N_KINDS, dtype=np.int32)
# How often even a common feature is hidden in training, relative to the dropout rate.
HIDING_BY_KIND = np.array([0.8] + [0.4] * (N_KINDS - 1))


def SpellingEmbed(nO: int, n_rows: int) -> Model[list[Doc], Floats]:
    """Each feature gets a row of its own when training first meets it, while rows last.

    Unlike hashing, this tells unknown features from known ones. Unlike a vocabulary that is
    fixed at initialisation, it works with streamed corpora, shared encoders and further training.
    """
    return Model(
        NAME,
        forward,
        init=init,
        dims={"nO": nO, "nV": n_rows},
        params={"E": None},
        attrs={"rows": {}, "counts": np.zeros(0, dtype=np.float32), "dropout_rate": 0.0},
    )


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[Floats, Callable]:
    table = get_weights(model, "E")
    if not is_train:
        return gather_sum(table, feature_rows(model, docs)), lambda _: []
    add_rows(model, docs)
    rows = hide_rare_features(model, feature_rows(model, docs))

    def backprop(dY: Floats) -> list[Doc]:
        add_gradient(model, "E", scatter_sum(dY, rows, len(table)))
        return []

    return gather_sum(table, rows), backprop


class RowFinder:
    """The rows of words' features, cached by word. It is a layer's attribute that is not saved."""

    def __init__(self, known: dict[str, int]) -> None:
        self.known = known
        self.cache = StringCache(self._find)
        # Words whose features have all been offered a row.
        self.offered: set[int] = set()

    def _find(self, text: str) -> bytes:
        return array("i", map(self.known.get, spelling_features(text), range(N_KINDS))).tobytes()


def row_finder(model: Model) -> RowFinder:
    """Loading replaces the rows, and so the finder."""
    finder = model.attrs.get("finder")
    if finder is None or finder.known is not model.attrs["rows"]:
        finder = model.attrs["finder"] = RowFinder(model.attrs["rows"])
    return finder


def feature_rows(model: Model, docs: list[Doc]) -> Ints:
    """Each word's rows of the table."""
    rows = b"".join(map_words(row_finder(model).cache, docs))
    return np.frombuffer(rows, dtype=np.intc).reshape(-1, N_KINDS)


def add_rows(model: Model, docs: list[Doc]) -> None:
    finder, n_rows = row_finder(model), model.get_dim("nV") - N_KINDS
    known, size = finder.known, len(finder.known)
    for doc in docs if size < n_rows else ():
        for orth in sorted(set(doc.to_array("ORTH").tolist()) - finder.offered):
            finder.offered.add(orth)
            for feature in spelling_features(doc.vocab.strings[orth]):
                if len(known) < n_rows:
                    known.setdefault(feature, N_KINDS + len(known))
    if len(known) > size:
        finder.cache.clear()


def unknown_words(embed: Model, docs: list[Doc]) -> Floats:
    """For each word, 1 if its form is new to the embedding."""
    return (feature_rows(embed, docs)[:, 0] < N_KINDS).astype(np.float32)


def hide_rare_features(model: Model, rows: Ints) -> Ints:
    """Make features unknown at random, rare ones most often, as they will be in new text."""
    counts = model.attrs["counts"] + np.bincount(rows.ravel(), minlength=model.get_dim("nV"))
    model.attrs["counts"] = counts = counts.astype(np.float32)
    # Most features occur once in a corpus, so a low quantile of the counts is the epoch.
    occurrences = counts[rows] / np.quantile(counts[counts > 0], 0.25)
    chances = model.attrs["dropout_rate"] * (HIDING_BY_KIND + 2.5 / (1 + occurrences))
    hidden = np.random.random(rows.shape) < chances
    return np.where(hidden, UNKNOWN_ROWS, rows)


def init(model: Model, X: list[Doc] | None = None, Y: Floats | None = None) -> None:
    n_rows = model.get_dim("nV")
    set_random_weights(model, "E", (n_rows, model.get_dim("nO")), 0.05)
    model.attrs.update(rows={}, counts=np.zeros(n_rows, dtype=np.float32))
