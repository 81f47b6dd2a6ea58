"""The learning rate's schedule."""

from collections.abc import Iterable

from spacy.util import registry
from thinc.api import warmup_linear

from ..components.migration import WARMUP_LINEAR

FIRST_SHARE = 0.1


@registry.schedules(WARMUP_LINEAR)
def warmup_from_a_tenth(
    initial_rate: float, warmup_steps: int, total_steps: int
) -> Iterable[float]:
    """Thinc's `warmup_linear.v1`, but the warm-up is never below a tenth of the peak.

    A loop over `nlp.update` does not advance the schedule, so it learns at the first step's rate.
    """
    for step, rate in enumerate(warmup_linear(initial_rate, warmup_steps, total_steps)):
        yield max(rate, FIRST_SHARE * initial_rate) if step < warmup_steps else rate
