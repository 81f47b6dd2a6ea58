"""Dropout that draws one random byte per value, several times faster than Thinc's."""

from collections.abc import Callable

import numpy as np
from thinc.api import Model

from ..util.arrays import Floats


def ByteDropout() -> Model:
    """Dropout at the rate that `set_dropout_rate` gives it."""
    return Model("byte_dropout", forward, attrs={"dropout_rate": 0.0})


def forward(model: Model, X: Floats, is_train: bool) -> tuple[Floats, Callable]:
    rate = model.attrs["dropout_rate"]
    if not (is_train and rate):
        return X, lambda dY: dY
    mask = dropout_mask(X.shape, rate)
    return X * mask, lambda dY: dY * mask


def dropout_mask(shape: tuple[int, ...], rate: float) -> Floats:
    """Zeros at `rate`, and elsewhere the factor that keeps the mean at one."""
    cutoff = min(round(rate * 256), 255)
    draws = np.frombuffer(np.random.bytes(int(np.prod(shape))), dtype=np.uint8).reshape(shape)
    return (draws >= cutoff) * np.float32(256 / (256 - cutoff))
