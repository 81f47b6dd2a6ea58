"""Ways to turn a parse into probabilities that its arcs are right."""

from . import likelihood, logistic, marginal  # noqa: F401 (they register)
