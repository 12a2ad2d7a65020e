"""The features of each unit of a Chinese sentence."""

cimport cython
from libc.stdint cimport uint32_t
from libcpp.vector cimport vector

from .evidence cimport EDGE, LISTED_COUNT, LISTED_TAG, LISTS, Evidence, describe
from .machine cimport scratch
from .trie cimport Match, Trie
from .units cimport Units, mix

# The positions that each column scores, relative to its own
WINDOWS = {
    "bigram": (-1, 2),
    "unigram": (-2, 2),
    "spelling": (-1, 1),
    "lengths": (0, 0),
    "name": (-1, 1),
    "word_kind": (-1, 1),
}

cdef enum Column:
    BIGRAM  # First, so that its blocks of 64 weights each fill one cache line
    UNIGRAM
    SPELLING
    LENGTHS
    NAME
    WORD_KIND
    COLUMNS

cdef enum:
    NO_WORD = 63  # The cost of an entry that is only ever part of a longer word or name
    UNKNOWN_COST = 44

cdef struct Position:
    # The lengths of the longest entries, of two units or more, that start, end and pass here
    int starting
    int ending
    int passing
    Match name  # The longest listed name here
    # The cheapest segmentation up to here
    int cost
    Match last_word

cdef struct Workspace:
    vector[Match] matches
    vector[Position] positions


cdef void note_matches(
    vector[Match]& matches, int start, int end, Position* positions
) noexcept nogil:
    cdef const Match* following = matches.data()
    cdef const Match* stop = following + matches.size()
    cdef Match match
    cdef int i, j, length, cost
    positions[start].cost = 0
    for i in range(start, end):
        if positions[i].cost + UNKNOWN_COST < positions[i + 1].cost:
            positions[i + 1].cost = positions[i].cost + UNKNOWN_COST
            positions[i + 1].last_word = Match(i, i + 1, 0)
        while following < stop and following.start == i:
            match, following = following[0], following + 1
            length, cost = match.end - i, match.entry & NO_WORD
            if cost != NO_WORD and positions[i].cost + cost <= positions[match.end].cost:
                positions[match.end].cost = positions[i].cost + cost
                positions[match.end].last_word = match
            if length == 1:
                continue
            positions[i].starting = length
            positions[match.end - 1].ending = max(positions[match.end - 1].ending, length)
            for j in range(i + 1, match.end - 1):
                positions[j].passing = max(positions[j].passing, length)
            if match.entry >> LISTS:
                for j in range(i, match.end):
                    if length > positions[j].name.end - positions[j].name.start:
                        positions[j].name = match


cdef int extract(
    Trie lexicon, Units units, int start, int end, Workspace& work, uint32_t* keys
) except -1 nogil:
    cdef const uint32_t* symbols = units.symbols.data()
    cdef Match word = Match(0, 0, 0)
    lexicon.scan(symbols, start, end, work.matches)
    work.positions.assign(end - start + 1, Position(0, 0, 0, word, 1 << 30, word))
    cdef Position* positions = work.positions.data() - start
    note_matches(work.matches, start, end, positions)

    cdef uint32_t* row = keys + (end - start + 1) * COLUMNS
    cdef uint32_t following = EDGE, unigram
    cdef const Position* here
    cdef int i
    keys[<int>UNIGRAM] = row[<int>UNIGRAM] = mix(1, EDGE)
    keys[<int>BIGRAM] = mix(keys[<int>UNIGRAM], symbols[start])
    word.start = end
    for i in range(end - 1, start - 1, -1):
        row, here = row - COLUMNS, positions + i
        if i < word.start:
            word = positions[i + 1].last_word
        row[<int>UNIGRAM] = unigram = mix(1, symbols[i])
        row[<int>BIGRAM] = mix(unigram, following)
        if units.items[i].spelling != symbols[i]:
            row[<int>SPELLING] = units.items[i].spelling
        row[<int>LENGTHS] = mix(
            unigram, 25 * min(here.starting, 4) + 5 * min(here.ending, 4) + min(here.passing, 4)
        )
        if here.name.end:
            row[<int>NAME] = describe(here.name, LISTED_TAG, i)
        row[<int>WORD_KIND] = describe(word, LISTED_COUNT, i)
        following = symbols[i]
    return 0


@cython.final
cdef class ChineseEvidence(Evidence):
    def __cinit__(self, Trie lexicon not None):
        self.lexicon, self.columns, self.windows = lexicon, COLUMNS, WINDOWS

    cdef int extract(self, Units units, int start, int end, uint32_t* keys) except -1 nogil:
        return extract(self.lexicon, units, start, end, scratch[Workspace]()[0], keys)
