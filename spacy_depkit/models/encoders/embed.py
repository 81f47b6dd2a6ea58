"""Word vectors summed from the vectors of a word's spelling features."""

from array import array
from collections.abc import Callable, Iterable, Iterator
from typing import Any, cast

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ...util.arrays import Floats, Ints
from ...util.caches import StringCache
from ...util.words import map_words
from ..rows import gather_sum, scatter_sum
from ..weights import add_gradient, get_weights, set_random_weights
from .row_updates import RowUpdates
from .spelling import N_KINDS, features_worth_rows, spelling_features

NAME = "spelling_embed"
# Row `kind` of the table stands for every unknown feature of that kind.
UNKNOWN_ROWS = np.arange(N_KINDS, dtype=np.int32)
# How often even a common feature is hidden in training, relative to the dropout rate.
HIDING_BY_KIND = np.array([0.8] + [0.4] * (N_KINDS - 1))
# The share of the rows that a word list leaves for what training brings beyond it.
SPARE_ROWS = 0.03


def SpellingEmbed(nO: int, n_rows: int, *, is_sparse: bool = False) -> Model[list[Doc], Floats]:
    """Each feature gets a row of its own when training first meets it, while rows last.

    Unlike hashing, this tells unknown features from known ones. Unlike a vocabulary that is
    fixed at initialisation, it works with streamed corpora, shared encoders and further training.

    A sparse one has only the rows that are taken, and an update costs only those that it uses.
    """
    attrs = {"rows": {}, "counts": np.zeros(0, dtype=np.float32), "dropout_rate": 0.0}
    return Model(
        NAME,
        forward,
        init=init,
        dims={"nO": nO, "nV": n_rows},
        params={"E": None},
        attrs=attrs | ({"squares": attrs["counts"], "n_updates": 0} if is_sparse else {}),
        shims=[RowUpdates()] if is_sparse else [],
    )


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[Floats, Callable]:
    if not is_train:
        return gather_sum(get_weights(model, "E"), feature_rows(model, docs)), lambda _: []
    add_rows(model, new_words(model, docs), model.get_dim("nV"))
    table, rows = get_weights(model, "E"), hide_rare_features(model, feature_rows(model, docs))

    def backprop(dY: Floats) -> list[Doc]:
        if model.shims:
            cast(RowUpdates, model.shims[0]).add(model, rows, dY)
        else:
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


def new_words(model: Model, docs: list[Doc]) -> Iterator[str]:
    offered = row_finder(model).offered
    for doc in docs:
        for orth in sorted(set(doc.to_array("ORTH").tolist()) - offered):
            offered.add(orth)
            yield doc.vocab.strings[orth]


def offer_words(model: Model, words: Iterable[str]) -> None:
    """Give rows to these words' features, ahead of any that training would meet first."""
    add_rows(model, words, int((1 - SPARE_ROWS) * model.get_dim("nV")))


def add_rows(model: Model, words: Iterable[str], n_rows: int) -> None:
    finder, room = row_finder(model), n_rows - N_KINDS
    known, kinds = finder.known, []
    for word in words if len(known) < room else ():
        for kind, feature in features_worth_rows(word):
            if len(known) < room and feature not in known:
                known[feature] = N_KINDS + len(known)
                kinds.append(kind)
    if kinds:
        finder.cache.clear()
        if model.shims:
            extend(model, kinds)


def extend(model: Model, kinds: list[int]) -> None:
    """A new row starts as what stood for its feature while that was unknown."""
    table = get_weights(model, "E")
    model.set_param("E", cast(Any, np.vstack([table, table[kinds]])))
    for name in model.attrs.keys() & {"counts", "squares"}:
        model.attrs[name] = np.pad(model.attrs[name], (0, len(kinds)))


def make_room(model: Model, n_rows: int) -> None:
    """Let a sparse embedding take this many more rows."""
    table = model.get_param("E")
    # Thinc changes a dimension only of a layer that has no weights.
    model.set_param("E", None)
    model.set_dim("nV", model.get_dim("nV") + n_rows, force=True)
    model.set_param("E", table)


def unknown_words(embed: Model, docs: list[Doc]) -> Floats:
    """For each word, 1 if its form is new to the embedding."""
    return (feature_rows(embed, docs)[:, 0] < N_KINDS).astype(np.float32)


def hide_rare_features(model: Model, rows: Ints) -> Ints:
    """Make features unknown at random, rare ones most often, as they will be in new text."""
    counts = model.attrs["counts"] + np.bincount(rows.ravel(), minlength=len(model.attrs["counts"]))
    model.attrs["counts"] = counts = counts.astype(np.float32)
    # Most features occur once in a corpus, so a low quantile of the counts is the epoch.
    occurrences = counts[rows] / np.quantile(counts[counts > 0], 0.25)
    chances = model.attrs["dropout_rate"] * (HIDING_BY_KIND + 2.5 / (1 + occurrences))
    hidden = np.random.random(rows.shape) < chances
    return np.where(hidden, UNKNOWN_ROWS, rows)


def init(model: Model, X: list[Doc] | None = None, Y: Floats | None = None) -> None:
    n_rows = N_KINDS if model.shims else model.get_dim("nV")
    set_random_weights(model, "E", (n_rows, model.get_dim("nO")), 0.05)
    model.attrs.update(rows={}, counts=np.zeros(n_rows, dtype=np.float32))
    if model.shims:
        model.attrs.update(squares=np.zeros(n_rows, dtype=np.float32), n_updates=0)
