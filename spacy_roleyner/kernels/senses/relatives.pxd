cimport cython
from libc.stdint cimport int8_t, int16_t
from libcpp.vector cimport vector

cdef enum Group:
    # Of a synset's relatives. The first four are given, as bags of entries.
    SYNONYMS
    DEFINITION
    EXAMPLES
    USAGE
    NEIGHBOURS
    GROUPS

cdef enum View:
    # The vectors of a synset
    OWN_VIEW
    EXAMPLES_VIEW
    USAGE_VIEW
    NEAR_VIEW
    FAR_VIEW
    VIEWS

cdef struct Bags:
    const int* starts
    const int* values
    const float* weights

cdef struct Relative:
    int entry
    float weight
    int group

cdef struct Memo:
    int[VIEWS] vectors  # Where each is among those worked out so far. 0 is all zeros, -1 not yet.
    int first  # Of its relatives
    int end


@cython.final
cdef class Relatives:
    cdef readonly int entries, synsets, width
    cdef const int8_t[:, ::1] vectors
    cdef const int[::1] rows  # By entry. 0 is a row of zeros.
    cdef const float[::1] weights  # By entry
    cdef vector[float] scales  # By row, to length 1
    cdef Bags[GROUPS] bags  # The last holds the links between synsets.
    cdef list arrays
    cdef vector[Memo] memos
    cdef int8_t[:, ::1] worked_out
    cdef int used
    cdef vector[Relative] relatives

    cdef void add_word(self, int entry, float weight, float* total) noexcept nogil
    cdef int view(self, int synset, int kind) except -1
    cdef int prepare(self, int synset) except -1


cdef inline void add_scaled(const int8_t* source, float scale, int width, float* total) noexcept nogil:
    cdef int i
    for i in range(width):
        total[i] += scale * source[i]


cdef inline int dot(const int16_t* a, const int16_t* b, int width) noexcept nogil:
    cdef int i, total = 0
    for i in range(width):
        total += a[i] * b[i]
    return total


cdef inline void widen(const int8_t* source, int width, int16_t* target) noexcept nogil:
    cdef int i
    for i in range(width):
        target[i] = source[i]


cdef float inner(const float* a, const float* b, int width) noexcept nogil
