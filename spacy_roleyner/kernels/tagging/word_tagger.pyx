"""Tags Chinese words with a linear model and Viterbi."""

from libc.stdint cimport uint32_t, uint64_t
from libcpp.vector cimport vector

from ..core.hashing cimport mix
from ..core.machine cimport scratch
from ..core.trie cimport ABSENT, Match
from ..text.units cimport Units, hash_symbols
from .word_chain cimport WordChain

import numpy as np

cdef struct Keys:
    # A field for each feature. Its name is what a model saves the weights under.
    uint32_t word
    uint32_t neighbour
    uint32_t pair
    uint32_t first
    uint32_t last
    uint32_t start
    uint32_t ending
    uint32_t shape

cdef Keys blank
# The positions that each feature scores, relative to its own
WINDOWS = dict.fromkeys(<dict>blank, (0, 0)) | {
    "neighbour": (-2, 2),
    "pair": (0, 1),
    "first": (-1, 0),
    "last": (0, 1),
    "shape": (-1, 1),
}

cdef float BEAM = 5

cdef struct Workspace:
    vector[Match] words  # Of one sentence, in units. The entry is the token.
    vector[uint32_t] keys
    vector[int] path


cdef inline int advance(Units units, int unit, uint64_t offset) noexcept nogil:
    """Return the first unit that starts at or after a character offset.

    The search walks on from `unit`, or covers the whole text if that is negative.
    """
    offset = min(offset, <uint64_t>units.length)
    if unit < 0:
        return units.starting_at(offset)
    while units.items[unit].start < <int>offset:
        unit += 1
    return unit


cdef int next_sentence(
    Units units, const uint64_t[:, ::1] tokens, int token, vector[Match]& words
) except -1 nogil:
    """Read one sentence's words, leaving whitespace out, and return the token after them."""
    cdef int first, last = -1, end = 0
    cdef size_t sentence = 1, high, middle
    words.clear()
    while token < tokens.shape[0]:
        first = advance(units, last, tokens[token, 0])
        last = advance(units, first, tokens[token, 0] + tokens[token, 1])
        # Another tokenizer may have cut a unit.
        first -= first > 0 and <uint64_t>units.items[first - 1].end > tokens[token, 0]
        if first < last:
            if words.empty():
                high = units.bounds.size() - 1
                while sentence < high:
                    middle = (sentence + high) // 2
                    if units.bounds[middle] <= first:
                        sentence = middle + 1
                    else:
                        high = middle
                end = units.bounds[sentence]
            elif first >= end:
                break
            words.push_back(Match(first, last, token))
        token += 1
    return token


cdef int extract(Units units, Workspace& work) except -1 nogil:
    """Fill `work.keys` with a row for each of `work.words`, and one more at each end."""
    work.keys.assign((work.words.size() + 2) * sizeof(Keys) // sizeof(uint32_t), 0)
    cdef Keys* row = <Keys*>work.keys.data()
    cdef const uint32_t* symbols = units.symbols.data()
    cdef uint32_t shape
    cdef int length
    cdef Match word
    row.neighbour = row[work.words.size() + 1].neighbour = 1
    for word in work.words:
        row, length = row + 1, word.end - word.start
        row.word = row.neighbour = hash_symbols(units, word.start, word.end)
        (row - 1).pair = mix(mix(1, (row - 1).neighbour), row.word)
        row.first = mix(min(length, 3), symbols[word.start] << 2)
        row.last = mix(min(length, 3), symbols[word.end - 1] << 2)
        shape = min(length, 6) | units.items[word.start].kind << 4
        shape |= units.items[word.end - 1].kind << 8
        if length > 1:
            shape |= (symbols[word.start] == symbols[word.start + 1]) << 12
            shape |= (symbols[word.end - 1] == symbols[word.end - 2]) << 13
        if length > 2:
            row.start = hash_symbols(units, word.start, word.start + 2)
            row.ending = hash_symbols(units, word.end - 2, word.end)
        row.shape = shape
    return 0


cdef int check_tokens(const uint64_t[:, ::1] tokens) except -1:
    if tokens.shape[1] < 2:
        raise ValueError("Each token's row begins with a start and a length.")
    return 0


def word_keys(Units units not None, const uint64_t[:, ::1] tokens not None):
    """Return for training each sentence's token indices and the bytes of their feature keys.

    Rows of `tokens` begin with a start and a length, in characters. Whitespace is left out, and the
    keys have one more row at each end.
    """
    cdef Workspace work
    cdef int token = 0
    cdef Match word
    check_tokens(tokens)
    units.scan()
    sentences = []
    while token < tokens.shape[0]:
        token = next_sentence(units, tokens, token, work.words)
        if not work.words.empty():
            extract(units, work)
            keys = (<char*>work.keys.data())[: work.keys.size() * sizeof(uint32_t)]
            sentences.append(([word.entry for word in work.words], keys))
    return sentences


def tag_words(WordChain chain not None, Units units not None, const uint64_t[:, ::1] tokens not None):
    """Return the number of each token's tag, or -1 for whitespace.

    Rows of `tokens` begin with a start and a length, in characters.
    """
    check_tokens(tokens)
    chain.require_columns(len(WINDOWS))
    result = np.empty(tokens.shape[0], np.int32)
    cdef int[::1] tags = result
    cdef int token = 0, i
    cdef Workspace* work = scratch[Workspace]()
    with nogil:
        tags[:] = ABSENT
        units.scan()
        while token < tokens.shape[0]:
            token = next_sentence(units, tokens, token, work.words)
            extract(units, work[0])
            work.path.resize(work.words.size())
            chain.decode(work.keys.data(), work.words.size(), BEAM, work.path.data())
            for i in range(<int>work.words.size()):
                tags[work.words[i].entry] = work.path[i]
    return result
