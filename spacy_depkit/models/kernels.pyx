"""The matrix product and the LSTM recurrence.

Unlike BLAS, this product sums every row in the same order however many rows there are, so a
word's result is the same to the last bit in any batch. It is also fast on a few rows, which is
all that a step of the recurrence has.
"""

from libc.stddef cimport ptrdiff_t

import numpy as np

cdef extern from "vector_loops.h" nogil:
    enum: PANEL
    void add_product(
        ptrdiff_t rows, ptrdiff_t depth, ptrdiff_t n_panels, const float *x, ptrdiff_t x_stride,
        const float *panels, float *y, ptrdiff_t y_stride,
    )
    void cell_forward(ptrdiff_t n, float *gates, const float *before, float *cell, float *output)
    void cell_backward(
        ptrdiff_t n, const float *gates, const float *before, const float *cell,
        const float *d_output, float *d_cell, float *d_gates,
    )

# The LSTM's state size must be a multiple of this.
STATE_MULTIPLE = PANEL


def affine(X, W, b):
    """Return `X @ W + b`."""
    cdef const float[:, ::1] inputs = np.ascontiguousarray(X, dtype=np.float32)
    if W.ndim != 2 or inputs.shape[1] != W.shape[0] or b.shape != W.shape[1:] or not W.size:
        raise ValueError(f"Cannot multiply {X.shape} by {W.shape} and add {b.shape}.")
    cdef const float[:, :, ::1] panels = as_panels(W)
    Y = np.empty((inputs.shape[0], panels.shape[0] * PANEL), dtype=np.float32)
    Y[:, : len(b)] = b
    Y[:, len(b) :] = 0
    cdef float[:, ::1] outputs = Y
    if len(Y):
        with nogil:
            add_product(
                inputs.shape[0], inputs.shape[1], panels.shape[0], &inputs[0, 0], inputs.shape[1],
                &panels[0, 0, 0], &outputs[0, 0], outputs.shape[1],
            )
    return Y[:, : len(b)]


cdef const float[:, :, ::1] as_panels(W):
    """Cut the weights into zero-padded panels, each contiguous and aligned to a cache line."""
    cdef const float[:, ::1] weights = np.ascontiguousarray(W, dtype=np.float32)
    cdef Py_ssize_t depth = weights.shape[0], width = weights.shape[1]
    cdef Py_ssize_t size = (width + PANEL - 1) // PANEL * PANEL * depth, panel, row, column
    buffer = np.zeros(size + PANEL, dtype=np.float32)
    cdef float[::1] start = buffer
    cdef size_t skip = (-<size_t>&start[0] // sizeof(float)) % PANEL
    cdef float[:, :, ::1] panels = buffer[skip : skip + size].reshape(-1, depth, PANEL)
    with nogil:
        for row in range(depth):
            for panel in range(panels.shape[0]):
                for column in range(min(<Py_ssize_t>PANEL, width - panel * PANEL)):
                    panels[panel, row, column] = weights[row, panel * PANEL + column]
    return panels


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

    def __cinit__(self, gates, U, sizes):
        rows, n = len(gates), U.shape[1]
        if not n or n % PANEL or U.shape != (2, n, 3 * n) or gates.shape != (rows, 2, 3 * n):
            raise ValueError(f"Gates of shape {gates.shape} do not fit weights of {U.shape}.")
        padded = np.concatenate([[0], sizes, [0]]).astype(np.intp)
        if padded.sum() != rows or (np.diff(padded[1:]) > 0).any():
            raise ValueError(f"Step sizes must not rise, and must add up to {rows} rows.")
        self.gates, self.U, self.n, self.n_steps = gates, U, n, len(sizes)
        self.sizes, self.starts = padded, padded.cumsum() - padded
        self.zeros = np.zeros(n, dtype=np.float32)
        self.cells = np.empty((rows, 2, n), dtype=np.float32)
        self.states = self.outputs = np.empty((rows, 2, n), dtype=np.float32)
        self.run(0, as_panels(U[0]))
        self.run(1, as_panels(U[1]))

    cdef void run(self, int side, const float[:, :, ::1] panels) noexcept:
        cdef Py_ssize_t n = self.n, turn, step, last, row, carried, i
        with nogil:
            for turn in range(self.n_steps):
                step = self.n_steps - turn if side else turn + 1
                last = step + 1 if side else step - 1
                row, carried = self.starts[step], min(self.sizes[step], self.sizes[last])
                if carried:
                    add_product(
                        carried, n, panels.shape[0], &self.states[self.starts[last], side, 0],
                        2 * n, &panels[0, 0, 0], &self.gates[row, side, 0], 6 * n,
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
            self.unroll(side, as_panels(self.U[side].T), d_states, d_gates, before)
            dU[side] = before.T @ d_gates[:, side]
        return d_gates, dU

    cdef void unroll(
        self, int side, const float[:, :, ::1] panels, float[:, :, ::1] d_states,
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
                    add_product(
                        carried, 3 * n, panels.shape[0], &d_gates[row, side, 0], 6 * n,
                        &panels[0, 0, 0], &d_states[self.starts[last], side, 0], 2 * n,
                    )
