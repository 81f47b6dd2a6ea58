"""Updates only the rows of an embedding that a batch has used.

An optimizer's passes over a large table would cost more than the rest of a step. The rule here is
AdamW without momentum and with one second moment for each row, at the optimizer's own rates.
"""

from typing import Any

import numpy as np
from thinc.api import Model, Shim

from ...util.arrays import Floats, Ints
from ..rows import scatter_sum
from ..weights import get_weights

# Weight decay is a pass over the whole table, so it is saved up.
STEPS_BETWEEN_DECAYS = 16


class RowUpdates(Shim):
    """A shim, because Thinc hands the optimizer to nothing else. Its state is the layer's."""

    def __init__(self) -> None:
        super().__init__(None)
        self.pending: list[tuple[Model, Ints, Floats]] = []

    def add(self, layer: Model, rows: Ints, gradient: Floats) -> None:
        """Each line of `gradient` is for the rows that its line of `rows` names."""
        self.pending.append((layer, rows, gradient))

    def finish_update(self, optimizer: Any) -> None:
        if not self.pending:
            return
        (layer, *_), rows, gradients = zip(*self.pending, strict=True)
        self.pending = []
        used, places = np.unique(lines := np.concatenate(rows), return_inverse=True)
        gradient = scatter_sum(np.concatenate(gradients), places.reshape(lines.shape), len(used))
        table, rate, beta2 = get_weights(layer, "E"), optimizer.learn_rate, optimizer.b2
        step = layer.attrs["n_updates"] = layer.attrs["n_updates"] + 1
        squares = layer.attrs["squares"] = layer.attrs["squares"] * np.float32(beta2)
        squares[used] += (1 - beta2) * np.square(gradient).mean(axis=1)
        table[used] -= gradient * (rate / np.sqrt(squares[used, None] / (1 - beta2**step) + 1e-12))
        if step % STEPS_BETWEEN_DECAYS == 0:
            table *= (1 - rate * getattr(optimizer, "L2", 0)) ** STEPS_BETWEEN_DECAYS

    def to_device(self, device_type: str, device_id: int) -> None:
        pass

    def to_bytes(self) -> bytes:
        return b""

    def from_bytes(self, data: bytes) -> "RowUpdates":
        return self
