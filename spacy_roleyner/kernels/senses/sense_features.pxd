cimport cython
from libc.stdint cimport int16_t, uint32_t
from libcpp.vector cimport vector

from .collocations cimport Term
from .contexts cimport CONTEXTS, Contexts
from .relatives cimport VIEWS, Relatives

cdef enum:
    # The columns of a sense's features
    PRIORS = 3
    CAPITALS = PRIORS
    COSINES = CAPITALS + 2
    MENTIONS = COSINES + VIEWS * CONTEXTS
    FEATURES = MENTIONS + 6

cdef struct Discourse:
    vector[Term] terms
    Contexts contexts
    vector[int16_t] widened
    vector[int16_t] topics  # A vector for each term
    # By entry, and all zero between calls
    vector[float] in_discourse
    vector[float] in_sentence
    # A row for each sense of each term that has several
    vector[int] owners
    vector[int] senses
    vector[float] features
    vector[uint32_t] keys


@cython.final
cdef class SenseFeatures:
    cdef Relatives relatives
    cdef const int[::1] sense_starts
    cdef const int[:, ::1] traits
    cdef const float[:, ::1] priors

    cdef int read(self, terms, int first, int end, Discourse& work) except -1
    cdef void describe_sense(self, Discourse& work, int at, int sense, float* row) noexcept
    cdef void fetch_sense(self, int sense) noexcept
    cdef void mark_sentence(self, Discourse& work, int at, float value) noexcept
    cdef int list_senses(self, Discourse& work, float beam) except -1
    cdef int gather(self, Discourse& work, float beam) except -1
