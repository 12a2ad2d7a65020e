cimport cython
from libc.stdint cimport int16_t, uint32_t

from .trie cimport ABSENT, Match

cdef enum:
    # Bounds the work at each position, so that a long run of numerals takes linear time.
    LONGEST_MATCH = 48


@cython.final
cdef class Automaton:
    cdef const int16_t[::1] columns
    cdef const int16_t[:, ::1] moves
    cdef const int16_t[::1] accepts
    cdef readonly int patterns


cdef inline Match longest_match(
    Automaton automaton, const uint32_t* symbols, int start, int end
) noexcept nogil:
    cdef Match match = Match(start, start, ABSENT)
    cdef int state = 0, i
    for i in range(start, min(end, start + LONGEST_MATCH)):
        if symbols[i] >= <size_t>automaton.columns.shape[0]:
            break
        state = automaton.moves[state, automaton.columns[symbols[i]]]
        if state < 0:
            break
        if automaton.accepts[state] != ABSENT:
            match = Match(start, i + 1, automaton.accepts[state])
    return match
