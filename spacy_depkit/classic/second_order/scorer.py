"""Trilinear scores for pairs of arcs: siblings and grandparents."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from spacy.tokens import Doc
from spacy.util import registry
from thinc.api import Model

from ...models.dense import Dense
from ...models.rows import scatter_sum
from ...models.scorers.arcs import ArcScorer
from ...models.scorers.labels import LabelScorer
from ...parsing.network import ParserModel
from ...util.arrays import Floats, Ints, run_slices
from .pairs import Pairs


class PairQuery(NamedTuple):
    """The words of some sentences, and each sentence's table of candidate heads."""

    words: np.ndarray
    candidates: list[Ints]
    with_grandparents: bool

    @property
    def sentences(self) -> list[slice]:
        return run_slices(np.array([len(table) for table in self.candidates]))


@registry.architectures("spacy-depkit.SecondOrder.v1")
def build_second_order_parser(
    tok2vec: Model, arc_width: int, pair_width: int, label_width: int
) -> Model[list[Doc], Floats]:
    """The biaffine parser, with scores for siblings and grandparents too.

    pair_width: Size of a word's vector in each of its roles in a pair of arcs.
    """
    heads = with_pairs(ArcScorer(arc_width), PairScorer(pair_width))
    return ParserModel(tok2vec, heads=heads, labels=LabelScorer(label_width))


def with_pairs(arcs: Model, pairs: Model) -> Model:
    """An arc scorer that also holds a scorer of pairs, under the ref `pairs`."""
    return Model(
        "with_pairs",
        score_arcs,
        init=init_layers,
        layers=[arcs, pairs],
        refs={"pairs": pairs},
    )


def score_arcs(model: Model, X: tuple[Floats, Ints], is_train: bool) -> tuple[Floats, Callable]:
    return model.layers[0](X, is_train)


def init_layers(model: Model, X: Floats | None = None, Y: None = None) -> None:
    for layer in model.layers:
        layer.initialize(X=X)


def PairScorer(width: int) -> Model[PairQuery, list[Pairs]]:
    """An arc's vector is its two words' multiplied, and is scored against the third word's.

    A word has three vectors as the third: as a sibling, as a head that has no nearer dependent, and
    as a grandparent.
    """
    layers = [Dense(2 * width), Dense(3 * width, gain=0)]
    return Model("pair_scorer", forward, init=init_layers, layers=layers)


def forward(model: Model, query: PairQuery, is_train: bool) -> tuple[list[Pairs], Callable]:
    to_ends, to_thirds = model.layers
    linear, backprop_ends = to_ends(query.words, is_train)
    thirds, backprop_thirds = to_thirds(query.words, is_train)
    ends = np.tanh(linear)
    scored = [
        score_sentence(ends[rows], thirds[rows], candidates, query.with_grandparents)
        for rows, candidates in zip(query.sentences, query.candidates, strict=True)
    ]

    def backprop(d_pairs: list[Pairs]) -> Floats:
        parts = (backprop(d) for (_, backprop), d in zip(scored, d_pairs, strict=True))
        d_ends, d_thirds = map(np.vstack, zip(*parts, strict=True))
        return backprop_ends(d_ends * (1 - ends**2)) + backprop_thirds(d_thirds)

    return [pairs for pairs, _ in scored], backprop


def score_sentence(
    ends: Floats, thirds: Floats, candidates: Ints, with_grandparents: bool
) -> tuple[Pairs, Callable]:
    n, k = candidates.shape
    dependents, heads = np.hsplit(ends, 2)
    as_sibling, as_lone_head, as_grandparent = np.hsplit(thirds, 3)
    flat, rows = candidates.ravel(), np.arange(n * k)
    arcs = (dependents[:, None] * heads[candidates]).reshape(n * k, -1)
    siblings = arcs @ as_sibling.T
    siblings[rows, flat] = np.einsum("ij,ij->i", arcs, as_lone_head[flat])
    above = rows[:, None], candidates[flat]
    grandparents = (arcs @ as_grandparent.T)[above].reshape(n, k, k) if with_grandparents else None

    def backprop(d_pairs: Pairs) -> tuple[Floats, Floats]:
        d_siblings = d_pairs.siblings.reshape(n * k, n).astype(np.float32)
        d_lone = d_siblings[rows, flat][:, None]
        d_siblings[rows, flat] = 0
        d_arcs = d_siblings @ as_sibling + d_lone * as_lone_head[flat]
        d_thirds = [d_siblings.T @ arcs, scatter_sum(d_lone * arcs, flat, n), np.zeros_like(heads)]
        if d_pairs.grandparents is not None:
            d_above = np.zeros_like(d_siblings)
            d_above[above] = d_pairs.grandparents.reshape(n * k, k)
            d_arcs += d_above @ as_grandparent
            d_thirds[2] = d_above.T @ arcs
        d_arcs = d_arcs.reshape(n, k, -1)
        d_dependents = np.einsum("ijk,ijk->ik", d_arcs, heads[candidates])
        d_heads = scatter_sum((d_arcs * dependents[:, None]).reshape(n * k, -1), flat, n)
        return np.hstack([d_dependents, d_heads]), np.hstack(d_thirds)

    return Pairs(candidates, siblings.reshape(n, k, n), grandparents), backprop
