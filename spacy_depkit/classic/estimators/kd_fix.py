"""`kd-fix`: the share of re-parses that keep the arc when the weights are jostled."""

from typing import Any

import numpy as np

from ...confidence.protocol import PARSER, Batch, Estimates, Estimator, Outcomes, estimators

TUNING_DRAWS = 8


@estimators.register("kd-fix")
class KDFix(Estimator):
    """Parse `k` times with Gaussian noise on the weights above the encoder.

    Unless `sigma` is given, fitting picks the one with the best Brier score.
    """

    requires = frozenset({PARSER})
    by_variance = False
    sigmas: tuple[float, ...] = (0.01, 0.02, 0.035, 0.06, 0.1, 0.17, 0.22, 0.3, 0.5)

    def __init__(self, k: int = 50, sigma: float | None = None, seed: int = 0) -> None:
        self.k, self.seed, self.is_tuned = k, seed, sigma is None
        self.sigma = self.sigmas[len(self.sigmas) // 2] if sigma is None else sigma

    def predict(self, batch: Batch) -> Estimates:
        return self._survival(batch, self.sigma, self.k)

    def fit(self, batch: Batch, outcomes: Outcomes) -> Estimates:
        def brier_score(sigma: float) -> float:
            share = self._survival(batch, sigma, TUNING_DRAWS).arc
            # Few draws add variance to the share, more of it the larger sigma is.
            errors = (share - outcomes.is_right) ** 2 - share * (1 - share) / (TUNING_DRAWS - 1)
            return float(errors[outcomes.is_known].mean())

        if self.is_tuned:
            self.sigma = min(self.sigmas, key=brier_score)
        return self.predict(batch)

    def _survival(self, batch: Batch, sigma: float, k: int) -> Estimates:
        assert batch.reparser is not None
        head, arc = np.zeros((2, len(batch.parse)))
        for parse in batch.reparser.with_noise(sigma, k, self.seed, by_variance=self.by_variance):
            same_head, same_arc = batch.parse.agreement(parse)
            head += same_head
            arc += same_arc
        return Estimates(head / k, arc / k)

    def get_state(self) -> dict[str, Any]:
        return {"sigma": self.sigma}

    def set_state(self, state: dict[str, Any]) -> None:
        self.sigma = state["sigma"]
