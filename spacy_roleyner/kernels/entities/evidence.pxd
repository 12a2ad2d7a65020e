from libc.stdint cimport uint32_t

from ..core.hashing cimport mix
from ..core.trie cimport Match, Trie
from ..text.units cimport Units

cpdef enum Field:
    # Where a lexicon entry keeps what is known of a word. Each field ends where the next starts.
    COST = 0  # In half nats
    LISTED_COUNT = 6
    SEEN_COUNT = 8
    LISTED_TAG = 10
    LISTS = 15
    NAME_SHARE = 19
    NAME_LABEL = 22

cdef enum:
    EDGE = 1  # The symbol beyond each end of a sentence


cdef class Evidence:
    cdef Trie lexicon
    cdef int columns
    cdef readonly dict windows

    # Fill a row for each unit of a sentence, and one more at each end. They start as zeros.
    cdef int extract(self, Units units, int start, int end, uint32_t* keys) except -1 nogil
    cdef const uint32_t* sentence_keys(self, Units units, size_t sentence) except NULL nogil


cdef inline int place(int start, int end, int unit) noexcept nogil:
    return (unit == start) + 2 * (unit == end - 1)


cdef inline uint32_t describe(Match match, int field, int unit) noexcept nogil:
    """What kind of entry this is, and where in it the unit lies."""
    cdef int shape = 4 * min(match.end - match.start, 6) + place(match.start, match.end, unit)
    return mix(mix(3, shape), match.entry >> field)
