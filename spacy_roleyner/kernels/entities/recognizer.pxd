cimport cython
from libc.stdint cimport uint32_t
from libcpp.vector cimport vector

from ..core.automaton cimport Automaton, longest_match
from ..core.trie cimport ABSENT, Match
from ..text.units cimport Units

cdef struct Recognized:
    int start
    int end
    int label  # ABSENT where nothing matched, or what matched is to be passed over
    bint is_sure

cdef struct Rule:
    int label
    int before
    int after
    bint is_sure


@cython.final
cdef class Recognizer:
    cdef readonly tuple labels
    cdef Automaton automaton
    cdef vector[Rule] rules

    cdef inline Recognized match(self, const uint32_t* shapes, int start, int end) noexcept nogil:
        cdef Match found = longest_match(self.automaton, shapes, start, end)
        if found.entry == ABSENT:
            return Recognized(start, start, ABSENT, False)
        cdef Rule rule = self.rules[found.entry]
        if start + rule.before >= found.end - rule.after:
            return Recognized(start, start, ABSENT, False)
        return Recognized(start + rule.before, found.end - rule.after, rule.label, rule.is_sure)


cdef int read_shapes(Units units, int start, int end, vector[uint32_t]& shapes) except -1 nogil
