from libc.stddef cimport ptrdiff_t

cdef extern from "kernels.h" nogil:
    enum: PANEL, BLOCK_ROWS, MAX_ROUNDED_DEPTH

    ctypedef struct Matrix:
        ptrdiff_t depth, n_panels
        const void *values
        const float *units
        const float *totals

    ctypedef struct Rows:
        float *data
        ptrdiff_t stride

    ctypedef void (*Product)(const Matrix *, ptrdiff_t, Rows, Rows, Rows) noexcept nogil

    ctypedef struct Rounded:
        Product multiply
        void (*round)(
            ptrdiff_t depth, const float *panel, void *packed, float *units, float *totals
        ) noexcept nogil

    ctypedef struct Kernels:
        const char *name
        Product multiply
        Rounded shorts, bytes
        void (*cell_forward)(
            ptrdiff_t n, float *gates, const float *before, float *cell, float *output
        ) noexcept nogil
        void (*cell_backward)(
            ptrdiff_t n, const float *gates, const float *before, const float *cell,
            const float *d_output, float *d_cell, float *d_gates,
        ) noexcept nogil
        void (*gelu)(ptrdiff_t n, float *values) noexcept nogil
        void (*softmax)(ptrdiff_t n, float *values, float scale) noexcept nogil
        void (*add_and_normalize)(
            ptrdiff_t n, float *values, const float *residual, const float *gain,
            const float *bias, float epsilon,
        ) noexcept nogil


cdef const Kernels *current_kernels() except NULL
