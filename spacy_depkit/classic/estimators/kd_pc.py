"""`kd-pc`: `kd-fix` with each weight's own variance, as confidence-weighted learning left it."""

from ...confidence.protocol import PARSER, VARIANCES, estimators
from .kd_fix import KDFix


@estimators.register("kd-pc")
class KDPC(KDFix):
    """`sigma` multiplies the learned deviations."""

    requires = frozenset({PARSER, VARIANCES})
    by_variance = True
    sigmas = (0.25, 0.35, 0.5, 0.7, 1.0, 1.4, 2.0, 2.8)
