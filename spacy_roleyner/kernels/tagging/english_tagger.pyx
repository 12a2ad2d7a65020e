"""Finds the sentences of an English text and tags their words."""

from libc.stdint cimport uint32_t
from libc.string cimport memcpy
from libcpp.vector cimport vector

from ..core.machine cimport scratch
from .word_chain cimport WordChain

cdef enum:
    # A row has a word's own keys, and then room for the first few paired with the next word's.
    OWN = 11
    PAIRED = 3
    COLUMNS = OWN + PAIRED
    AT_EDGE = 4  # The columns that see the edge of a sentence

cdef float BEAM = 7

cdef struct Workspace:
    vector[uint32_t] words  # The own keys of each
    vector[uint32_t] keys


cdef int add_word(vector[uint32_t]& words, bytes row) except -1:
    if len(row) != OWN * sizeof(uint32_t):
        raise ValueError(f"A word has {OWN} keys.")
    words.resize(words.size() + OWN)
    memcpy(&words[words.size() - OWN], <char*>row, len(row))
    return 0


cdef int extract(Workspace& work, int start, int end) except -1 nogil:
    cdef int length = end - start, i, j
    work.keys.assign((length + 2) * COLUMNS, 0)
    cdef uint32_t* keys = work.keys.data()
    for j in range(AT_EDGE):
        keys[j] = keys[(length + 1) * COLUMNS + j] = 1
    for i in range(length):
        memcpy(keys + (i + 1) * COLUMNS, &work.words[(start + i) * OWN], OWN * sizeof(uint32_t))
    for i in range(length + 1):
        for j in range(PAIRED):
            keys[OWN + j] = keys[j] * 0x9E3779B1U + keys[COLUMNS + j]
        keys += COLUMNS
    return 0


def sentence_keys(rows):
    """Return the bytes of a sentence's feature keys, given those of each word's own keys.

    It adds the keys that pair a word with the next, and one more row at each end.
    """
    cdef Workspace work
    for row in rows:
        add_word(work.words, row)
    extract(work, 0, work.words.size() // OWN)
    return (<char*>work.keys.data())[: work.keys.size() * sizeof(uint32_t)]


cdef int decode(WordChain chain, Workspace& work, int start, int end, int* path) except -1 nogil:
    extract(work, start, end)
    return chain.decode(work.keys.data(), end - start, BEAM, path + start)


def tag_tokens(
    WordChain splitter not None, WordChain tagger not None, list rows not None, list marks not None
):
    """Return each token's state, or -1 for whitespace, and whether it starts a later sentence.

    A word's item in `rows` is the bytes of its keys, and that of whitespace is whether it ends a
    paragraph. A mark is 1 where a sentence is known to start, 0 where `splitter` is to decide, and
    anything else where none starts.
    """
    if len(rows) != len(marks):
        raise ValueError("Expected a sentence mark for each token.")
    splitter.require_columns(COLUMNS)
    tagger.require_columns(COLUMNS)
    cdef Workspace* work = scratch[Workspace]()
    cdef vector[int] tokens, opens, guessed, path
    cdef int i, count, start = 0, mark, pending = 0
    cdef bint unsure = False
    work.words.clear()
    for i in range(len(rows)):
        row, mark = rows[i], 1 if marks[i] == 1 else -1 if marks[i] else 0
        if type(row) is bytes:
            add_word(work.words, row)
            tokens.push_back(i)
            # 2 is a start that the whitespace before the word has already made.
            mark = 2 if pending == 2 and mark != 1 else mark or pending
            opens.push_back(mark)
            unsure, pending = unsure or not mark, 0
        else:
            pending = max(pending, 2 if mark == 1 else row)
    count = tokens.size()
    guessed.resize(count + 1)
    path.resize(count + 1)
    with nogil:
        if unsure:
            decode(splitter, work[0], 0, count, guessed.data())
        for i in range(1, count + 1):
            if i < count and not opens[i]:
                opens[i] = guessed[i]
            # The beam's table stays small even where no sentence ends.
            if i == count or opens[i] > 0 or i - start == 1024:
                decode(tagger, work[0], start, i, path.data())
                start = i
    cdef list states = [-1] * len(rows), starts = [False] * len(rows)
    for i in range(count):
        states[tokens[i]], starts[tokens[i]] = path[i], i > 0 and opens[i] == 1
    return states, starts
