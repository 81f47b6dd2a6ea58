cdef inline void add_to(float *totals, const float *values, Py_ssize_t n) noexcept nogil:
    cdef Py_ssize_t i
    for i in range(n):
        totals[i] += values[i]
