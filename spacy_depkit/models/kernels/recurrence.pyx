"""The LSTM's loop over time."""

from libc.stddef cimport ptrdiff_t

import numpy as np

from .product cimport Weights
from .product import PANEL_WIDTH

cdef extern from "lstm_cell.h" nogil:
    void cell_forward(ptrdiff_t n, float *gates, const float *before, float *cell, float *output)
    void cell_backward(
        ptrdiff_t n, const float *gates, const float *before, const float *cell,
        const float *d_output, float *d_cell, float *d_gates,
    )


cdef class Recurrence:
    """Both directions of an LSTM whose input gate is one minus its forget gate.

    Rows are in step order: every sequence's first word, longest sequence first, then the second
    words, and so on. `sizes[step]` sequences reach `step`. `gates` holds the inputs' part of the
    gates, shaped (rows, 2, 3 * state), and is overwritten. `U` is (2, state, 3 * state).
    """

    cdef float[:, :, ::1] gates, cells, states
    cdef const float[::1] zeros
    # Padded with an empty step at both ends.
    cdef const Py_ssize_t[::1] sizes, starts
    cdef Py_ssize_t n, n_steps
    cdef object U
    cdef readonly object outputs

    def __cinit__(self, gates, U, sizes, *, bint exact):
        rows, n = len(gates), U.shape[1]
        if not n or n % PANEL_WIDTH or (U.shape, gates.shape) != ((2, n, 3 * n), (rows, 2, 3 * n)):
            raise ValueError(f"Gates of shape {gates.shape} do not fit weights of {U.shape}.")
        padded = np.concatenate([[0], sizes, [0]]).astype(np.intp)
        if padded.sum() != rows or (np.diff(padded[1:]) > 0).any():
            raise ValueError(f"Step sizes must not rise, and must add up to {rows} rows.")
        self.gates, self.U, self.n, self.n_steps = gates, U, n, len(sizes)
        self.sizes, self.starts = padded, padded.cumsum() - padded
        self.zeros = np.zeros(n, dtype=np.float32)
        self.cells = np.empty((rows, 2, n), dtype=np.float32)
        self.states = self.outputs = np.empty((rows, 2, n), dtype=np.float32)
        self.run(0, Weights(U[0], exact))
        self.run(1, Weights(U[1], exact))

    cdef void run(self, int side, Weights weights) noexcept:
        cdef Py_ssize_t n = self.n, turn, step, last, row, carried, i
        with nogil:
            for turn in range(self.n_steps):
                step = self.n_steps - turn if side else turn + 1
                last = step + 1 if side else step - 1
                row, carried = self.starts[step], min(self.sizes[step], self.sizes[last])
                if carried:
                    weights.add_product(
                        carried, &self.states[self.starts[last], side, 0], 2 * n,
                        &self.gates[row, side, 0], 6 * n,
                    )
                for i in range(self.sizes[step]):
                    cell_forward(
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
            self.unroll(side, Weights(self.U[side].T, True), d_states, d_gates, before)
            dU[side] = before.T @ d_gates[:, side]
        return d_gates, dU

    cdef void unroll(
        self, int side, Weights weights, float[:, :, ::1] d_states,
        float[:, :, ::1] d_gates, float[:, ::1] before,
    ):
        """Fill one direction of `d_gates`, and `before` with the state each row started from."""
        cdef Py_ssize_t n = self.n, turn, step, last, row, carried, i
        cdef float[:, ::1] d_cells = np.zeros((self.sizes[1], n), dtype=np.float32)
        with nogil:
            for turn in range(self.n_steps):
                step = turn + 1 if side else self.n_steps - turn
                last = step + 1 if side else step - 1
                row, carried = self.starts[step], min(self.sizes[step], self.sizes[last])
                for i in range(self.sizes[step]):
                    cell_backward(
                        n, &self.gates[row + i, side, 0], self.cell_at(last, i, side),
                        &self.cells[row + i, side, 0], &d_states[row + i, side, 0],
                        &d_cells[i, 0], &d_gates[row + i, side, 0],
                    )
                for i in range(carried):
                    before[row + i, :] = self.states[self.starts[last] + i, side, :]
                if carried:
                    weights.add_product(
                        carried, &d_gates[row, side, 0], 6 * n,
                        &d_states[self.starts[last], side, 0], 2 * n,
                    )
