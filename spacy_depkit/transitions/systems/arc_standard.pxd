from ..system cimport System


cdef class ArcStandard(System):
    pass
