from libc.stdint cimport int16_t


cdef class Weights:
    cdef Py_ssize_t depth, n_panels
    cdef bint is_rounded
    cdef float[::1] panels, units
    cdef int16_t[::1] rounded_panels

    cdef void add_product(
        self, Py_ssize_t rows, const float *x, Py_ssize_t x_stride, float *y, Py_ssize_t y_stride
    ) noexcept nogil
