"""SOAP (Vyas et al., 2024): Adam in the eigenbasis of each weight matrix's gradients.

Adam scales each weight by itself, but a layer's inputs are correlated, and so are its outputs.
Rotating those correlations away makes a step go further, and costs little beside the batch's.
"""

from typing import Any

import numpy as np
from spacy.util import registry
from thinc.api import Optimizer
from thinc.optimizers import FloatOrSeq, KeyT

from ..util.arrays import Floats

# A matrix with more rows is an embedding table, and is left to Adam.
MAX_INPUTS = 512
# Outputs are rotated in blocks of at most this many, such as an LSTM's gates.
MAX_BLOCK = 128
COVARIANCE_DECAY = 0.97
STEPS_BETWEEN_BASES = 20
TABLES = ("input_covariances", "output_covariances", "input_bases", "output_bases")


@registry.optimizers("spacy-depkit.SOAP.v1")
def create_soap(
    learn_rate: FloatOrSeq,
    *,
    beta1: float = 0.9,
    beta2: float = 0.99,
    L2: float = 0.0,
    grad_clip: float = 1.0,
) -> Optimizer:
    """The settings are Adam's. `L2` is decoupled weight decay."""
    return Soap(
        learn_rate, beta1=beta1, beta2=beta2, L2=L2, grad_clip=grad_clip, use_averages=False
    )


class Soap(Optimizer):
    """Adam's two moments are kept in the rotated coordinates."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.input_covariances: dict[KeyT, Floats] = {}
        self.output_covariances: dict[KeyT, Floats] = {}
        self.input_bases: dict[KeyT, Floats] = {}
        self.output_bases: dict[KeyT, Floats] = {}

    def _adam(
        self, ops: Any, weights: Any, gradient: Any, lr_scale: float, key: KeyT, nr_upd: int
    ) -> tuple[Any, Any]:
        if ops.xp is not np or weights.ndim < 2 or weights.shape[-2] > MAX_INPUTS:
            return super()._adam(ops, weights, gradient, lr_scale, key, nr_upd)
        if key not in self.input_bases:
            self._start(key, gradient)
        inputs, outputs = self.input_bases[key], self.output_bases[key]
        rotated = rotate(gradient, inputs, outputs)
        step, _ = super()._adam(ops, np.zeros_like(rotated), rotated, lr_scale, key, nr_upd)
        weights += rotate(step, transpose(inputs), transpose(outputs))
        tables = self.input_covariances, self.output_covariances
        for table, latest in zip(tables, covariances(gradient), strict=True):
            table[key] = COVARIANCE_DECAY * table[key] + latest
        if nr_upd % STEPS_BETWEEN_BASES == 0:
            self._renew_bases(key, weights.shape)
        return weights, gradient

    def _start(self, key: KeyT, gradient: Floats) -> None:
        inputs, outputs = map(np.zeros_like, covariances(gradient))
        self.input_covariances[key], self.output_covariances[key] = inputs, outputs
        self.input_bases[key] = inputs + np.eye(inputs.shape[-1], dtype=np.float32)
        self.output_bases[key] = outputs + np.eye(outputs.shape[-1], dtype=np.float32)

    def _renew_bases(self, key: KeyT, shape: tuple[int, ...]) -> None:
        turns = []
        for bases, table in (
            (self.input_bases, self.input_covariances),
            (self.output_bases, self.output_covariances),
        ):
            old, bases[key] = bases[key], np.linalg.eigh(table[key])[1]
            turns.append(transpose(old) @ bases[key])
        # Variances mix by the squares of what means mix by.
        moments: tuple[dict[KeyT, Any], ...] = self.mom1, self.mom2
        for moment, mixing in zip(moments, (turns, map(np.square, turns)), strict=True):
            moment[key] = rotate(moment[key].reshape(shape), *mixing).ravel()


def covariances(gradient: Floats) -> tuple[Floats, Floats]:
    """Of the inputs, and of each block of outputs."""
    n_outputs = gradient.shape[-1]
    blocks = in_blocks(gradient, max(n for n in range(1, MAX_BLOCK + 1) if n_outputs % n == 0))
    return gradient @ transpose(gradient), transpose(blocks) @ blocks


def rotate(matrix: Floats, inputs: Floats, outputs: Floats) -> Floats:
    blocks = in_blocks(transpose(inputs) @ matrix, outputs.shape[-1]) @ outputs
    return np.ascontiguousarray(blocks.swapaxes(-2, -3)).reshape(matrix.shape)


def in_blocks(matrix: Floats, size: int) -> Floats:
    """From (..., rows, columns) to (..., blocks, rows, size)."""
    return matrix.reshape(*matrix.shape[:-1], -1, size).swapaxes(-2, -3)


def transpose(matrices: Floats) -> Floats:
    return matrices.swapaxes(-1, -2)
