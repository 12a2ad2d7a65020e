cimport cython
from libc.stdint cimport int16_t, uint8_t, uint32_t, uint64_t
from libcpp.vector cimport vector

cdef struct Bucket:
    # Four keys are compared at once, which spares the branches of probing. Empty places hold 0.
    uint32_t[4] keys
    int[4] blocks  # Counted back from the block of zeros

cdef struct Channel:
    int column  # In the matrix of keys
    int table  # The first of its buckets
    uint32_t buckets

cdef struct Row:
    # One of the rows of weights that make up a position's scores
    int channel
    int shift  # From the position to that of the key
    int offset  # Within the key's block


@cython.final
cdef class FeatureIndex:
    cdef vector[Channel] channels
    cdef vector[Row] rows
    cdef object memory
    cdef Bucket* buckets
    cdef readonly int columns
    cdef readonly int width
    cdef readonly Py_ssize_t size  # Of the weights, and also where a block of zeros follows them

    cdef int* find_blocks(
        self, const uint32_t* keys, int length, vector[int]& blocks
    ) except NULL nogil


@cython.final
cdef class Linear:
    cdef readonly FeatureIndex index
    cdef const uint8_t[::1] weights  # Each raised by 128
    cdef readonly float scale

    cdef int16_t* score(
        self, const uint32_t* keys, int length, vector[int]& blocks, vector[int16_t]& scores
    ) except NULL nogil


@cython.final
cdef class Learner:
    cdef readonly FeatureIndex index
    cdef readonly object weights
    cdef float[::1] values
    cdef float[::1] squares
    cdef float rate
    cdef float dropout
    cdef uint64_t random
    cdef int length
    cdef int* notes
    cdef vector[int] blocks
    cdef vector[float] scores
    cdef vector[float] gradient

    cdef float* score(self, const uint32_t* keys, int length) except NULL nogil
    cdef float* clear_gradient(self) except NULL nogil
    cdef void update(self) noexcept nogil


cdef void adagrad(
    float* values, float* squares, const float* gradient, int count, float rate
) noexcept nogil
