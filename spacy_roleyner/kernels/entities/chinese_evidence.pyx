"""The features of each unit of a Chinese sentence."""

cimport cython
from libc.stdint cimport uint32_t
from libcpp.vector cimport vector

from ..core.hashing cimport mix
from ..core.machine cimport scratch
from ..core.trie cimport Match, Trie
from ..text.units cimport Units
from .evidence cimport EDGE, LISTED_COUNT, LISTED_TAG, LISTS, Evidence, describe

cdef struct Keys:
    # A field for each feature. Its name is what a model saves the weights under.
    uint32_t bigram  # First, so that its blocks of 64 weights each fill one cache line
    uint32_t unigram
    uint32_t spelling
    uint32_t lengths
    uint32_t name
    uint32_t word_kind

cdef Keys blank
# The positions that each feature scores, relative to its own
WINDOWS = dict.fromkeys(<dict>blank, (0, 0)) | {
    "bigram": (-1, 2),
    "unigram": (-2, 2),
    "spelling": (-1, 1),
    "name": (-1, 1),
    "word_kind": (-1, 1),
}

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
    Trie lexicon, Units units, int start, int end, Workspace& work, Keys* keys
) except -1 nogil:
    cdef const uint32_t* symbols = units.symbols.data()
    cdef Match word = Match(0, 0, 0)
    lexicon.scan(symbols, start, end, work.matches)
    work.positions.assign(end - start + 1, Position(0, 0, 0, word, 1 << 30, word))
    cdef Position* positions = work.positions.data() - start
    note_matches(work.matches, start, end, positions)

    cdef Keys* row = keys + (end - start + 1)
    cdef uint32_t following = EDGE, unigram
    cdef const Position* here
    cdef int i
    keys.unigram = row.unigram = mix(1, EDGE)
    keys.bigram = mix(keys.unigram, symbols[start])
    word.start = end
    for i in range(end - 1, start - 1, -1):
        row, here = row - 1, positions + i
        if i < word.start:
            word = positions[i + 1].last_word
        row.unigram = unigram = mix(1, symbols[i])
        row.bigram = mix(unigram, following)
        if units.items[i].spelling != symbols[i]:
            row.spelling = units.items[i].spelling
        row.lengths = mix(
            unigram, 25 * min(here.starting, 4) + 5 * min(here.ending, 4) + min(here.passing, 4)
        )
        if here.name.end:
            row.name = describe(here.name, LISTED_TAG, i)
        row.word_kind = describe(word, LISTED_COUNT, i)
        following = symbols[i]
    return 0


@cython.final
cdef class ChineseEvidence(Evidence):
    """Extracts the features of Chinese units, from their neighbours and from a lexicon.

    The lexicon's values are packed as `Field` says.
    """

    def __cinit__(self, Trie lexicon not None):
        self.lexicon, self.columns, self.windows = lexicon, len(WINDOWS), WINDOWS

    cdef int extract(self, Units units, int start, int end, uint32_t* keys) except -1 nogil:
        return extract(self.lexicon, units, start, end, scratch[Workspace]()[0], <Keys*>keys)
