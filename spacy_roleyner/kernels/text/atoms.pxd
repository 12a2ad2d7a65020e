from libc.stdint cimport uint32_t

cdef struct Atom:
    int end
    uint32_t symbol


cdef Atom read_syllable(const uint32_t* folded, int start, int limit) noexcept nogil
cdef Atom read_atom(const uint32_t* folded, int start, int limit) noexcept nogil
