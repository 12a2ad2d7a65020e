cimport cython
from libc.stdint cimport int8_t, uint8_t, uint32_t
from libcpp.vector cimport vector

from ..core.automaton cimport Automaton
from ..core.lattice cimport Lattice
from ..core.trie cimport Match, Trie
from ..text.units cimport Units

cpdef enum Unlisted:
    # The classes of Figure 5a that follow the lexicon's own words. Those of names come next.
    TIME
    QUANTITY
    STRING
    OTHER
    FIRST_NAME_CLASS


@cython.final
cdef class WordGraph:
    cdef Trie trie
    cdef Automaton recognizers
    cdef const int8_t[::1] labels
    cdef const uint8_t[::1] compounds
    cdef const float[::1] costs
    cdef readonly int size
    cdef readonly int label_count

    cdef int add_words(
        self, Units units, int start, int end, vector[Match]& matches, Lattice& lattice
    ) except -1 nogil
    cdef int class_of(self, const uint32_t* symbols, int length) noexcept nogil


cdef void price_words(WordGraph graph, Lattice& lattice, int without_label) noexcept nogil
