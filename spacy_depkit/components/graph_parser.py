"""The graph parser: scores every arc and decodes the best tree."""

from collections.abc import Callable
from itertools import islice

import numpy as np
from spacy.language import Language
from thinc.api import Model

from ..arrays import Floats, Ints, run_starts
from ..errors import DepkitError
from ..models import biaffine  # noqa: F401 (registers the default architecture)
from ..models.arcs import as_matrices
from ..models.softmax import log_softmax, run_cross_entropy, run_entropy, run_softmax
from ..models.tok2vec import DEFAULT_TOK2VEC
from ..trees.eisner import best_projective_tree, projective_marginals
from ..trees.k_best import best_trees
from ..trees.matrix_tree import spanning_marginals
from ..trees.spanning import best_spanning_tree
from .parser import ASSIGNS, SCORE_WEIGHTS, Parser
from .runners_up import runner_up_values
from .scoring import DEFAULT_SCORER

DECODERS = {
    "mst": (best_spanning_tree, spanning_marginals),
    "eisner": (best_projective_tree, projective_marginals),
}


@Language.factory(
    "depkit_graph_parser",
    assigns=ASSIGNS,
    default_config={
        "decoder": "mst",
        "set_tree": True,
        "max_length": 200,
        "scorer": DEFAULT_SCORER,
        "model": {
            "@architectures": "spacy-depkit.Biaffine.v1",
            "arc_width": 128,
            "label_width": 128,
            "tok2vec": DEFAULT_TOK2VEC,
        },
    },
    default_score_weights=SCORE_WEIGHTS,
)
def make_graph_parser(
    nlp: Language,
    name: str,
    model: Model,
    decoder: str,
    set_tree: bool,
    max_length: int,
    scorer: Callable | None,
) -> Parser:
    search = GraphSearch(decoder)
    return Parser(
        nlp.vocab,
        model,
        name,
        search=search,
        set_tree=set_tree,
        max_length=max_length,
        scorer=scorer,
    )


class GraphSearch:
    """Learns each word's head as a choice among its sentence's words, and decodes them together."""

    learned_for = "graph"

    def __init__(self, decoder: str) -> None:
        if decoder not in DECODERS:
            raise DepkitError(f"Unknown decoder '{decoder}'. Choose from: {', '.join(DECODERS)}.")
        self.find_tree, self.find_marginals = DECODERS[decoder]

    def size_output(self, scorer: Model) -> None:
        pass

    def find_heads(
        self, scorer: Model, vectors: Floats, lengths: Ints
    ) -> tuple[Ints, dict[str, Floats]]:
        scores = scorer.predict((vectors, lengths))
        matrices = as_matrices(scores.astype(np.float64), lengths)
        heads = np.concatenate([self.find_tree(matrix) for matrix in matrices])
        marginals = np.concatenate([self.find_marginals(matrix).ravel() for matrix in matrices])
        n_heads = np.repeat(lengths, lengths)
        probabilities, chosen = run_softmax(scores, n_heads), run_starts(n_heads) + heads
        return heads, {
            "head_probability": probabilities[chosen],
            "head_entropy": run_entropy(probabilities, n_heads),
            "marginal": marginals[chosen],
            **runner_up_values(marginals, lengths, heads),
        }

    def k_best(self, scorer: Model, vectors: Floats, k: int) -> list[tuple[Ints, float]]:
        scores = scorer.predict((vectors, np.array([len(vectors)]))).reshape(len(vectors), -1)
        return list(islice(best_trees(log_softmax(scores.astype(np.float64)), self.find_tree), k))

    def adapt_gold(self, lengths: Ints, heads: Ints, labels: list[str]) -> tuple[Ints, list[str]]:
        return heads, labels

    def learn(
        self, scorer: Model, vectors: Floats, lengths: Ints, heads: Ints
    ) -> tuple[float, Floats]:
        scores, backprop = scorer.begin_update((vectors, lengths))
        loss, d_scores = run_cross_entropy(scores, np.repeat(lengths, lengths), heads)
        return loss, backprop(d_scores)
