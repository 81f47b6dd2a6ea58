from libc.stddef cimport ptrdiff_t
from libc.stdint cimport int16_t

cdef extern from "kernels.h" nogil:
    enum: PANEL, BLOCK_ROWS, MAX_ROUNDED_DEPTH

    ctypedef struct Matrix:
        ptrdiff_t depth, n_panels
        const float *exact
        const int16_t *rounded
        const float *units

    ctypedef struct Rows:
        float *data
        ptrdiff_t stride

    ctypedef void (*Product)(const Matrix *, ptrdiff_t, Rows, Rows, Rows) noexcept nogil

    ctypedef struct Kernels:
        const char *name
        Product multiply, multiply_rounded
        float (*round_panel)(ptrdiff_t depth, const float *panel, int16_t *pairs) noexcept nogil
        void (*cell_forward)(
            ptrdiff_t n, float *gates, const float *before, float *cell, float *output
        ) noexcept nogil
        void (*cell_backward)(
            ptrdiff_t n, const float *gates, const float *before, const float *cell,
            const float *d_output, float *d_cell, float *d_gates,
        ) noexcept nogil


cdef const Kernels *current_kernels() except NULL
