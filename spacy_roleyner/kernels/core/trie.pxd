cimport cython
from libc.stdint cimport uint32_t, uint64_t
from libcpp.vector cimport vector

cdef enum:
    ROOT = 0
    ABSENT = -1

cdef struct Slot:
    int parent  # ABSENT in an empty slot
    uint32_t symbol
    int entry  # The value of the entry that ends here, or ABSENT
    uint32_t children  # A bit for each child's symbol modulo 32, which spares most failing probes

cdef struct Cursor:
    int node
    uint64_t prefix  # A hash of the symbols that led here

cdef struct Match:
    int start
    int end
    int entry


@cython.final
cdef class Trie:
    cdef object memory
    cdef Slot* slots
    cdef uint64_t capacity
    cdef readonly int size
    cdef object __weakref__

    cdef void insert(self, const uint32_t* symbols, Py_ssize_t length, int value) noexcept nogil
    cdef int find(self, const uint32_t* symbols, int length) noexcept nogil
    cdef int scan(
        self, const uint32_t* symbols, int start, int end, vector[Match]& matches
    ) except -1 nogil


cdef inline uint64_t extend(uint64_t prefix, uint32_t symbol) noexcept nogil:
    return (prefix + symbol + 1) * 0x9E3779B97F4A7C15ULL


cdef inline int home_slot(Trie trie, uint64_t prefix) noexcept nogil:
    return 1 + <int>(((prefix >> 32) * trie.capacity) >> 32)


cdef inline bint descend(Trie trie, Cursor* cursor, uint32_t symbol) noexcept nogil:
    """Follow a symbol, if it leads anywhere."""
    cdef const Slot* slots = trie.slots
    if not slots[cursor.node].children >> (symbol & 31) & 1:
        return False
    cdef uint64_t prefix = extend(cursor.prefix, symbol)
    cdef int at = home_slot(trie, prefix)
    while slots[at].parent != cursor.node or slots[at].symbol != symbol:
        if slots[at].parent == ABSENT:
            return False
        at = at + 1 if <uint64_t>at < trie.capacity else 1
    cursor[0] = Cursor(at, prefix)
    return True
