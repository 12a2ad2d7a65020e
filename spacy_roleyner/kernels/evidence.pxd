from libc.stdint cimport uint32_t

from .trie cimport Trie
from .units cimport Units

cpdef enum Field:
    # Where a lexicon entry keeps what is known of a word. Each field ends where the next starts.
    COST = 0  # In half nats
    LISTED_COUNT = 6
    SEEN_COUNT = 8
    LISTED_TAG = 10
    LISTS = 15
    NAME_SHARE = 19
    NAME_LABEL = 22

cdef enum Column:
    BIGRAM  # First, so that its blocks of 64 weights each fill one cache line
    UNIGRAM
    SPELLING
    LENGTHS
    NAME
    WORD_KIND
    COLUMNS


cdef const uint32_t* sentence_keys(Trie lexicon, Units units, size_t sentence) except NULL nogil
