"""`k-best`: the share of the best trees' weight that is held by trees with the arc."""

import numpy as np

from ...confidence.protocol import PARSER, Batch, Estimates, Estimator, estimators
from ...trees.parse import head_shares


@estimators.register("k-best")
class KBest(Estimator):
    """Each of a sentence's `k` best trees weighs exp(its score)."""

    requires = frozenset({PARSER, "label_probability"})

    def __init__(self, k: int = 50) -> None:
        self.k = k

    def predict(self, batch: Batch) -> Estimates:
        assert batch.reparser is not None
        head, start = np.zeros(len(batch.parse)), 0
        for trees in batch.reparser.k_best(self.k):
            rows = slice(start, start + len(trees[0].heads))
            heads, scores = np.array([t.heads for t in trees]), np.array([t.score for t in trees])
            head[rows] = head_shares(heads, scores, batch.parse.heads[rows] - start)
            start = rows.stop
        return Estimates(head, head * batch.parse.values["label_probability"])
