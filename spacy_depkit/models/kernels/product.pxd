from .paths cimport Kernels, Matrix, Product, Rows


cdef class Weights:
    cdef const Kernels *kernels
    cdef Product product
    cdef Matrix matrix
    cdef Py_ssize_t width
    cdef const float[::1] bias
    # The arrays that `matrix` points into.
    cdef object arrays

    cdef adopt(self, const unsigned char[::1] values, const float[:, :, ::1] columns, bias, depth)
    cdef void multiply(self, Py_ssize_t n_rows, Rows x, Rows start, Rows y) noexcept nogil
    cdef Rows biases(self) noexcept nogil


cdef aligned_empty(Py_ssize_t size, dtype)
