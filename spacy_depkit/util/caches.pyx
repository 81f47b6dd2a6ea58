"""A bounded cache of whatever follows from a string alone."""

from libc.stdint cimport uint64_t

MAX_ENTRIES = 50_000


cdef class StringCache:
    """It goes by a string's hash, which is the same in every Vocab and outlives a memory zone.

    Threads may share it. When it is full it starts afresh, and a copy of it starts empty.
    """

    cdef object compute
    cdef dict values

    def __cinit__(self, compute):
        self.compute, self.values = compute, {}

    def __call__(self, const uint64_t[:] keys, strings):
        if len(self.values) > MAX_ENTRIES:
            self.clear()
        cdef dict values = self.values
        cdef list found = []
        cdef Py_ssize_t i
        for i in range(keys.shape[0]):
            key = <object>keys[i]
            if (value := values.get(key)) is None:
                value = values[key] = self.compute(strings[key])
            found.append(value)
        return found

    def clear(self):
        self.values = {}

    def __reduce__(self):
        return StringCache, (self.compute,)
