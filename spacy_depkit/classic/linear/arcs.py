"""Linear scores for every arc and pair of arcs, and the features of a whole tree."""

from collections.abc import Callable

import numpy as np
from thinc.api import Model

from ...util.arrays import Floats, Ints, run_offsets, run_positions
from ..second_order.pairs import Pairs, inner_siblings
from ..second_order.scorer import PairQuery, init_layers, with_pairs
from .features import NONE, ROOT
from .table import extractor, no_gradient, tables_in


def LinearArcScorer(table: Model) -> Model:
    """Has the inputs and outputs of the neural scorers of arcs and of pairs."""
    arcs: Model = Model("linear_arcs", score_arcs, init=init_layers, layers=[table])
    return with_pairs(arcs, Model("linear_pairs", score_pairs, layers=[table]))


def score_arcs(
    model: Model, sentences: tuple[Ints, Ints], is_train: bool
) -> tuple[Floats, Callable]:
    (table,), (words, lengths) = model.layers, sentences
    n_heads = np.repeat(lengths, lengths)
    dependents = np.repeat(np.arange(len(words)), n_heads)
    heads = np.repeat(run_offsets(lengths), n_heads) + run_positions(n_heads)
    features = extractor(table, "arcs", words, lengths)(dependents, or_root(heads, dependents))
    return table(features, is_train)[0].ravel(), no_gradient


def score_pairs(model: Model, query: PairQuery, is_train: bool) -> tuple[list[Pairs], Callable]:
    def scores(decision: str, words: Ints, where: np.ndarray, *roles: Ints) -> Floats:
        found = np.zeros(where.shape, dtype=np.float32)
        extract = extractor(model.layers[0], decision, words, np.array([len(words)]))
        features = extract(*(np.broadcast_to(role, where.shape)[where] for role in roles))
        found[where] = model.layers[0](features, is_train)[0].ravel()
        return found

    pairs = []
    for rows, candidates in zip(query.sentences, query.candidates, strict=True):
        words, others = query.words[rows], np.arange(len(candidates))
        dep, head, above = others[:, None, None], candidates[:, :, None], candidates[candidates]
        is_inside = ((others - head) * (dep - others) >= 0) & (others != dep)
        siblings = scores("siblings", words, is_inside, dep, head, or_none(others, head))
        grandparents = None
        if query.with_grandparents:
            is_chain = (head != dep) & (above != dep)
            grandparents = scores("grandparents", words, is_chain, dep, head, or_root(above, head))
        pairs.append(Pairs(candidates, siblings, grandparents))
    return pairs, no_gradient


def tree_features(scorer: Model, words: Ints, pairs: Pairs | None) -> Callable[[Ints], Ints]:
    """A function from one sentence's heads to all the features that its score is the sum of."""
    table, lengths = next(tables_in(scorer)), np.array([len(words)])
    decisions = ["arcs", "siblings", "grandparents"][: 1 + len(pairs.scores() if pairs else [])]
    of_arcs, *of_pairs = (extractor(table, decision, words, lengths) for decision in decisions)
    dependents = np.arange(len(words))

    def features(heads: Ints) -> Ints:
        found, lower = [of_arcs(dependents, or_root(heads, dependents))], heads != dependents
        if of_pairs:
            thirds = or_none(inner_siblings(heads), heads), or_root(heads[heads], heads)
            for extract, third in zip(of_pairs, thirds, strict=False):
                found.append(extract(dependents[lower], heads[lower], third[lower]))
        return np.concatenate(found, axis=None)

    return features


def or_root(heads: Ints, dependents: Ints) -> Ints:
    return np.where(heads == dependents, ROOT, heads)


def or_none(siblings: Ints, heads: Ints) -> Ints:
    return np.where(siblings == heads, NONE, siblings)
