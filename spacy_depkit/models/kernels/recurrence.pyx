"""The LSTM's loop over time. Its input gate is one minus its forget gate.

Rows are in step order: every sequence's first word, longest sequence first, then the second words,
and so on. `sizes[step]` sequences reach `step`.
"""

from libc.string cimport memcpy

import numpy as np

from ..rows cimport add_to
from .paths cimport BLOCK_ROWS, PANEL, Rows
from .product cimport Weights, aligned_empty


cdef padded_sizes(sizes, Py_ssize_t n_rows):
    """The sizes with an empty step at both ends."""
    padded = np.zeros(len(sizes) + 2, dtype=np.intp)
    padded[1 : len(sizes) + 1] = sizes
    cdef const Py_ssize_t[::1] view = padded
    cdef Py_ssize_t step
    for step in range(1, len(view) - 1):
        n_rows -= view[step]
        if view[step + 1] > view[step]:
            n_rows = -1
    if n_rows:
        raise ValueError("Step sizes must not rise, and must add up to the number of rows.")
    return padded


cdef class Direction:
    """One direction of an LSTM in prediction, which keeps only what the next step needs."""

    cdef Weights from_input, from_state
    cdef bint is_backward

    def __cinit__(self, W, b, U, *, bint is_backward, int bits):
        if len(U) % PANEL or U.shape != (len(U), W.shape[1]) or W.shape[1] != 3 * len(U):
            raise ValueError(f"Input weights of shape {W.shape} do not fit weights of {U.shape}.")
        self.from_input, self.from_state = Weights(W, b, bits=bits), Weights(U, bits=bits)
        self.is_backward = is_backward

    def run(self, const float[:, ::1] X, step_sizes, float[:, ::1] Y):
        """Fill its half of each row of `Y` with its states, plus `X` if that is as wide."""
        cdef Py_ssize_t n = self.from_state.matrix.depth, n_rows = X.shape[0]
        if (X.shape[1], Y.shape[0], Y.shape[1]) != (self.from_input.matrix.depth, n_rows, 2 * n):
            raise ValueError("The inputs or the outputs do not fit the weights.")
        cdef const Py_ssize_t[::1] sizes = padded_sizes(step_sizes, n_rows)
        # The inputs' products are made a few steps ahead, so that they stay in the cache.
        cdef Py_ssize_t room = sizes[1] + 2 * BLOCK_ROWS
        cdef float[::1] scratch = aligned_empty((3 * room + 2 * sizes[1]) * n, np.float32)
        cdef float *gates = &scratch[0]
        cdef float *states = gates + 3 * room * n
        cdef float *cells = states + sizes[1] * n
        cdef Py_ssize_t first = 0, end = 0, row = n_rows if self.is_backward else 0
        cdef Py_ssize_t turn, size, carried = 0, i, half = n * self.is_backward
        cdef Rows step
        with nogil:
            scratch[3 * room * n :] = 0
            for turn in range(sizes.shape[0] - 2):
                size = sizes[sizes.shape[0] - 2 - turn if self.is_backward else turn + 1]
                row = row - size if self.is_backward else row + carried
                if row < first or row + size > end:
                    first = max(row + size - room, 0) if self.is_backward else row
                    end = row + size if self.is_backward else min(row + room, n_rows)
                    self.from_input.multiply(
                        end - first, Rows(<float *>&X[first, 0], X.shape[1]),
                        self.from_input.biases(), Rows(gates, 3 * n),
                    )
                step = Rows(gates + (row - first) * 3 * n, 3 * n)
                self.from_state.multiply(min(size, carried), Rows(states, n), step, step)
                for i in range(size):
                    self.from_state.kernels.cell_forward(
                        n, step.data + i * 3 * n, cells + i * n, cells + i * n, states + i * n
                    )
                    memcpy(&Y[row + i, half], states + i * n, n * sizeof(float))
                    if X.shape[1] == Y.shape[1]:
                        add_to(&Y[row + i, half], &X[row + i, half], n)
                carried = size


cdef class Recurrence:
    """Both directions of an LSTM in training, which keeps all that the gradient needs.

    `gates` holds the inputs' part of the gates, shaped (rows, 2, 3 * state), and is overwritten.
    `U` is (2, state, 3 * state).
    """

    cdef float[:, :, ::1] gates, cells, states
    cdef const float[::1] zeros
    # Padded with an empty step at both ends.
    cdef const Py_ssize_t[::1] sizes, starts
    cdef Py_ssize_t n, n_steps
    cdef object U
    cdef readonly object outputs

    def __cinit__(self, gates, U, sizes):
        rows, n = len(gates), U.shape[1]
        if not n or n % PANEL or (U.shape, gates.shape) != ((2, n, 3 * n), (rows, 2, 3 * n)):
            raise ValueError(f"Gates of shape {gates.shape} do not fit weights of {U.shape}.")
        padded = padded_sizes(sizes, rows)
        self.gates, self.U, self.n, self.n_steps = gates, U, n, len(sizes)
        self.sizes, self.starts = padded, padded.cumsum() - padded
        self.zeros = np.zeros(n, dtype=np.float32)
        self.cells = np.empty((rows, 2, n), dtype=np.float32)
        self.states = self.outputs = np.empty((rows, 2, n), dtype=np.float32)
        self.run(0, Weights(U[0], bits=32))
        self.run(1, Weights(U[1], bits=32))

    cdef void run(self, int side, Weights weights) noexcept:
        cdef Py_ssize_t n = self.n, turn, step, last, row, carried, i
        cdef Rows before, gates
        with nogil:
            for turn in range(self.n_steps):
                step = self.n_steps - turn if side else turn + 1
                last = step + 1 if side else step - 1
                row, carried = self.starts[step], min(self.sizes[step], self.sizes[last])
                if carried:
                    before = Rows(&self.states[self.starts[last], side, 0], 2 * n)
                    gates = Rows(&self.gates[row, side, 0], 6 * n)
                    weights.multiply(carried, before, gates, gates)
                for i in range(self.sizes[step]):
                    weights.kernels.cell_forward(
                        n, &self.gates[row + i, side, 0], self.cell_at(last, i, side),
                        &self.cells[row + i, side, 0], &self.states[row + i, side, 0],
                    )

    cdef inline const float *cell_at(self, Py_ssize_t step, Py_ssize_t i, int side) noexcept nogil:
        if i < self.sizes[step]:
            return &self.cells[self.starts[step] + i, side, 0]
        return &self.zeros[0]

    def backprop(self, d_outputs):
        """Return the gradients of `gates` and `U`."""
        if d_outputs.shape != self.outputs.shape:
            raise ValueError(f"Expected a gradient of {self.outputs.shape}, not {d_outputs.shape}.")
        d_states = np.array(d_outputs, dtype=np.float32, order="C")
        d_gates = np.empty((len(d_states), 2, 3 * self.n), dtype=np.float32)
        dU = np.empty_like(self.U)
        for side in range(2):
            before = np.zeros((len(d_states), self.n), dtype=np.float32)
            self.unroll(side, Weights(self.U[side].T, bits=32), d_states, d_gates, before)
            dU[side] = before.T @ d_gates[:, side]
        return d_gates, dU

    cdef void unroll(
        self, int side, Weights weights, float[:, :, ::1] d_states,
        float[:, :, ::1] d_gates, float[:, ::1] before,
    ):
        """Fill one direction of `d_gates`, and `before` with the state each row started from."""
        cdef Py_ssize_t n = self.n, turn, step, last, row, carried, i
        cdef Rows earlier
        cdef float[:, ::1] d_cells = np.zeros((self.sizes[1], n), dtype=np.float32)
        with nogil:
            for turn in range(self.n_steps):
                step = turn + 1 if side else self.n_steps - turn
                last = step + 1 if side else step - 1
                row, carried = self.starts[step], min(self.sizes[step], self.sizes[last])
                for i in range(self.sizes[step]):
                    weights.kernels.cell_backward(
                        n, &self.gates[row + i, side, 0], self.cell_at(last, i, side),
                        &self.cells[row + i, side, 0], &d_states[row + i, side, 0],
                        &d_cells[i, 0], &d_gates[row + i, side, 0],
                    )
                for i in range(carried):
                    before[row + i, :] = self.states[self.starts[last] + i, side, :]
                if carried:
                    earlier = Rows(&d_states[self.starts[last], side, 0], 2 * n)
                    weights.multiply(carried, Rows(&d_gates[row, side, 0], 6 * n), earlier, earlier)
