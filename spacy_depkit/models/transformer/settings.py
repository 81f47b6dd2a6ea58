"""The settings of a pretrained encoder, which can be read without any extra."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ...util.errors import DepkitError

# Adapters learn at the optimizer's rate, but that would wipe out pretrained weights.
FULL_TUNING_FACTOR = 0.03


class Settings(NamedTuple):
    name: str
    layers: int | None
    adapter_rank: int
    learn_rate_factor: float | None
    include_base: bool

    @property
    def rate_factor(self) -> float:
        default = 1.0 if self.adapter_rank else FULL_TUNING_FACTOR
        return default if self.learn_rate_factor is None else self.learn_rate_factor


@contextmanager
def needing(extra: str, purpose: str) -> Iterator[None]:
    """Around the imports of what the extra brings."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise DepkitError(
            f"{purpose} needs the package '{error.name}'. Install the extra that brings it, in a "
            f'clone of spacy-depkit with: pip install ".[{extra}]"'
            + ('. Training needs ".[transformers]".' if extra == "encoders" else "")
        ) from error
