"""Ways to turn a parse into probabilities that its arcs are right."""

from . import k_best, kd_fix, kd_pc, likelihood, logistic, marginal  # noqa: F401 (they register)
