"""What a table of weights keeps while it learns. None of it is saved but the variances."""

from collections.abc import Sequence
from typing import Any, NamedTuple, cast

import numpy as np
from thinc.api import Model

from ...models.weights import get_weights
from ...util.arrays import Bools, Floats, Ints
from .choices import ConfidenceRule, MaxEntRule, PerceptronRule

MAXENT_RATE, FIRST_SQUARED_GRADIENT = 0.1, 0.1
# The choices depend only on variance times confidence squared. This pair gives about log odds.
FIRST_VARIANCE, CONFIDENCE = 0.6, 0.2
# No step size changes a perceptron's choices. This one makes its scores about log odds.
PERCEPTRON_STEP = 0.1
# Lets constraints that contradict each other give way, and all others by next to nothing.
SLACK = 1e-3


class Learner:
    """`weights` are those to decode with in training. `publish` hands the result to the table."""

    def __init__(self, table: Model) -> None:
        self.weights = get_weights(table, "W").copy()

    def learn_choices(self, features: Ints, allowed: Bools, best: Bools) -> float:
        raise NotImplementedError

    def publish(self, table: Model) -> None:
        table.set_param("W", cast(Any, self.weights))


class MaxEnt(Learner):
    def __init__(self, table: Model) -> None:
        super().__init__(table)
        self.squares = np.full_like(self.weights, FIRST_SQUARED_GRADIENT)

    def learn_choices(self, features: Ints, allowed: Bools, best: Bools) -> float:
        return MaxEntRule(self.weights, self.squares, MAXENT_RATE).learn(features, allowed, best)


class ConfidenceWeighted(Learner):
    def __init__(self, table: Model) -> None:
        super().__init__(table)
        self.variances = np.full_like(self.weights, FIRST_VARIANCE)
        if table.has_param("variance"):
            self.variances[:] = get_weights(table, "variance")

    def learn_choices(self, features: Ints, allowed: Bools, best: Bools) -> float:
        rule = ConfidenceRule(self.weights, self.variances, CONFIDENCE)
        return rule.learn(features, allowed, best)

    def publish(self, table: Model) -> None:
        super().publish(table)
        table.set_param("variance", cast(Any, self.variances))


class Rival(NamedTuple):
    """The features of the right answer and of a wrong one, and the lead that the first needs."""

    right: Ints
    wrong: Ints
    margin: float


class Averaging(Learner):
    """Publishes the mean of the weights as they stood after each batch."""

    def __init__(self, table: Model) -> None:
        super().__init__(table)
        self.lag, self.clock = np.zeros_like(self.weights), 0

    def learn_choices(self, features: Ints, allowed: Bools, best: Bools) -> float:
        rule = PerceptronRule(self.weights, self.lag, PERCEPTRON_STEP)
        rule.clock = self.clock
        return rule.learn(features, allowed, best)

    def step_towards(self, rival: Rival) -> None:
        """The perceptron's update."""
        places, (difference,) = differences([rival])
        self._add(places, PERCEPTRON_STEP * difference)

    def separate(self, rivals: Sequence[Rival]) -> None:
        """Make the smallest change that gives the right answer its margin over every rival."""
        # Imported late, because it is slow to import and parsing has no use for it.
        from scipy.optimize import nnls

        places, rows = differences(rivals)
        shortfalls = np.array([rival.margin for rival in rivals]) - rows @ self.weights[places]
        if shortfalls.max() > 0:
            # The dual problem, in the form of least squares.
            factor = np.linalg.cholesky(rows @ rows.T + SLACK * np.eye(len(rows)))
            steps, _ = nnls(factor.T, np.linalg.solve(factor, shortfalls))
            self._add(places, steps @ rows)

    def _add(self, places: Ints, change: Floats) -> None:
        self.weights[places] += change
        self.lag[places] += self.clock * change

    def publish(self, table: Model) -> None:
        self.clock += 1
        mean = self.lag * np.float32(-1 / self.clock)
        mean += self.weights
        table.set_param("W", cast(Any, mean))


def differences(rivals: Sequence[Rival]) -> tuple[Ints, Floats]:
    """The places of the rivals' features, and for each rival the right counts less the wrong."""
    sides = [side[side >= 0] for rival in rivals for side in (rival.right, rival.wrong)]
    places, columns = np.unique(np.concatenate(sides), return_inverse=True)
    cells = np.repeat(np.arange(len(sides)), list(map(len, sides))) * len(places) + columns
    counts = np.bincount(cells, minlength=len(sides) * len(places)).reshape(len(sides), -1)
    return places, (counts[::2] - counts[1::2]).astype(np.float64)
