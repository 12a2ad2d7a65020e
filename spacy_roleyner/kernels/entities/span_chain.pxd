cimport cython
from libc.stdint cimport int16_t
from libcpp.vector cimport vector

from ..core.chain cimport Chain, Transitions
from ..core.linear cimport Linear
from ..text.units cimport Units
from .candidates cimport Candidate
from .evidence cimport Evidence

cpdef enum Place:
    # A state is PLACES * group + place. Group 0 is ordinary words, and each label has one more.
    FIRST
    MIDDLE
    LAST
    ALONE
    PLACES

cdef struct Reading:
    int start
    int end
    Chain chain
    vector[int] blocks
    vector[int16_t] scores


@cython.final
cdef class SpanChain:
    cdef Evidence evidence
    cdef Linear linear
    cdef Transitions transitions
    cdef bint knows_words
    cdef readonly int groups

    cdef int read(self, Units units, size_t sentence, Reading& reading) except -1 nogil
    cdef int add_spans(
        self, Reading& reading, int first_group, float lowest, vector[Candidate]& spans
    ) except -1 nogil


cdef inline float state_share(Reading& reading, int unit, int state) noexcept nogil:
    cdef int at = (unit - reading.start) * reading.chain.states + state
    return reading.chain.forward[at] * reading.chain.backward[at]


cdef inline float word_starts(Reading& reading, int unit) noexcept nogil:
    return state_share(reading, unit, FIRST) + state_share(reading, unit, ALONE)


cdef inline float word_ends(Reading& reading, int unit) noexcept nogil:
    return state_share(reading, unit, LAST) + state_share(reading, unit, ALONE)
