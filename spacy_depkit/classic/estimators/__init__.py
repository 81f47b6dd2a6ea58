"""The confidence estimators that parse a sentence again."""

from . import k_best, kd_fix, kd_pc  # noqa: F401 (they register)
