"""The settings of a pretrained encoder, which can be read without PyTorch."""

from typing import NamedTuple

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
