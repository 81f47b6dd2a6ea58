cdef void add_scores(
    const float *weights, const int *features, Py_ssize_t n_features, float *scores, Py_ssize_t n
) noexcept nogil
