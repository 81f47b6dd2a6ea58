"""Word vectors summed from the vectors of a word's spelling features."""

from collections.abc import Callable, Sequence

import numpy as np
from spacy.tokens import Doc
from thinc.api import Model

from ...arrays import Floats, Ints
from ..rows import gather_sum, scatter_sum
from ..weights import add_gradient, get_weights, set_random_weights
from .spelling import N_KINDS, form_feature, spelling_features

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
        "spelling_embed",
        forward,
        init=init,
        dims={"nO": nO, "nV": n_rows},
        params={"E": None},
        attrs={"rows": {}, "counts": np.zeros(0, dtype=np.float32), "dropout_rate": 0.0},
    )


def forward(model: Model, docs: list[Doc], is_train: bool) -> tuple[Floats, Callable]:
    table = get_weights(model, "E")
    rows, type_of_token = feature_rows(model, docs, is_train)
    if not is_train:
        return gather_sum(table, rows)[type_of_token], lambda _: []
    rows = hide_rare_features(model, rows[type_of_token])

    def backprop(dY: Floats) -> list[Doc]:
        add_gradient(model, "E", scatter_sum(dY, rows, len(table)))
        return []

    return gather_sum(table, rows), backprop


def feature_rows(model: Model, docs: list[Doc], is_train: bool) -> tuple[Ints, Ints]:
    """Each distinct word's rows of the table, and which of those words each token is."""
    known, n_rows = model.attrs["rows"], model.get_dim("nV")
    texts, type_of_token = word_types(docs, np.concatenate([doc.to_array("ORTH") for doc in docs]))
    features = [feature for text in texts for feature in spelling_features(text)]
    if is_train:
        for feature in features:
            if N_KINDS + len(known) < n_rows:
                known.setdefault(feature, N_KINDS + len(known))
    rows = np.array([known.get(f, 0) for f in features], dtype=np.int32).reshape(-1, N_KINDS)
    return np.where(rows, rows, UNKNOWN_ROWS), type_of_token


def unknown_words(model: Model, docs: list[Doc]) -> Floats | None:
    """For each word, 1 if its form is new to the embedding in `model`. None if it has none."""
    embed = next((node for node in model.walk() if node.name == "spelling_embed"), None)
    if embed is None:
        return None
    orths, is_space = np.concatenate([doc.to_array(["ORTH", "IS_SPACE"]) for doc in docs]).T
    texts, type_of_token = word_types(docs, orths)
    is_new = [form_feature(text) not in embed.attrs["rows"] for text in texts]
    return np.array(is_new, dtype=np.float32)[type_of_token[is_space == 0]]


def word_types(docs: Sequence[Doc], orths: Ints) -> tuple[list[str], Ints]:
    """The distinct texts of the Docs' tokens, and which of them each token has."""
    types, firsts, type_of_token = np.unique(orths, return_index=True, return_inverse=True)
    owners = np.searchsorted(np.cumsum([len(doc) for doc in docs]), firsts, side="right")
    pairs = zip(types.tolist(), owners.tolist(), strict=True)
    return [docs[owner].vocab.strings[orth] for orth, owner in pairs], type_of_token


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
