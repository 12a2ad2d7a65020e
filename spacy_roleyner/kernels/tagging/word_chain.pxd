cimport cython
from libc.stdint cimport uint32_t

from ..core.linear cimport Linear


@cython.final
cdef class WordChain:
    cdef Linear linear
    cdef const float[:, ::1] transitions
    cdef int count

    cdef int require_columns(self, int columns) except -1
    cdef int decode(self, const uint32_t* keys, int length, float beam, int* path) except -1 nogil
