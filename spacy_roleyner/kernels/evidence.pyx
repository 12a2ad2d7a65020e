"""The features of each unit of a Chinese sentence."""

from libc.string cimport memcpy, memset
from libcpp.vector cimport vector

from .machine cimport scratch
from .trie cimport Match
from .units cimport mix

import numpy as np

# The positions that each column scores, relative to its own
WINDOWS = {
    "bigram": (-1, 2),
    "unigram": (-2, 2),
    "spelling": (-1, 1),
    "lengths": (0, 0),
    "name": (-1, 1),
    "word_kind": (-1, 1),
}

cdef enum:
    EDGE = 1  # The symbol beyond each end of a sentence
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
    vector[uint32_t] keys


cdef inline uint32_t describe(Match match, int field, int unit) noexcept nogil:
    """What kind of entry this is, and where in it the unit lies."""
    cdef int shape = 4 * min(match.end - match.start, 6) + place(match, unit)
    return mix(mix(3, shape), match.entry >> field)


cdef inline int place(Match match, int unit) noexcept nogil:
    return (unit == match.start) + 2 * (unit == match.end - 1)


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

    memset(keys, 0, (end - start + 2) * COLUMNS * sizeof(uint32_t))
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


cdef const uint32_t* sentence_keys(Trie lexicon, Units units, size_t sentence) except NULL nogil:
    """A row for each unit of a sentence, and one more at each end. Sentences count from 1."""
    cdef int start = units.bounds[sentence - 1], end = units.bounds[sentence]
    cdef Workspace* work = scratch[Workspace]()
    cdef size_t first = (start + 2 * (sentence - 1)) * COLUMNS
    cdef size_t size = (end - start + 2) * COLUMNS
    if units.kept_for != <void*>lexicon or first > units.kept_keys.size():
        work.keys.resize(size)
        extract(lexicon, units, start, end, work[0], work.keys.data())
        return work.keys.data()
    if first == units.kept_keys.size():
        units.kept_keys.reserve((units.count + 2 * units.bounds.size()) * COLUMNS)
        units.kept_keys.resize(first + size)
        extract(lexicon, units, start, end, work[0], units.kept_keys.data() + first)
    return units.kept_keys.data() + first


def unit_keys(Trie lexicon not None, Units units not None):
    cdef size_t sentence, row = 0, rows
    units.scan()
    result = np.empty((units.count + 2 * (units.bounds.size() - 1), COLUMNS), dtype=np.uint32)
    cdef uint32_t[:, ::1] keys = result
    with nogil:
        for sentence in range(1, units.bounds.size()):
            rows = units.bounds[sentence] - units.bounds[sentence - 1] + 2
            memcpy(
                &keys[row, 0],
                sentence_keys(lexicon, units, sentence),
                rows * COLUMNS * sizeof(uint32_t),
            )
            row += rows
    return result
