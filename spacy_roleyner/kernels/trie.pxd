cimport cython
from libc.stdint cimport uint32_t, uint64_t
from libcpp.vector cimport vector

cdef enum:
    ROOT = 0
    ABSENT = -1

cdef struct Slot:
    int parent  # ABSENT in an empty slot
    uint32_t symbol
    int entry  # The entry that ends here, or ABSENT
    uint32_t children  # A bit for each child's symbol modulo 32, which spares most failing probes

cdef struct Match:
    int start
    int end
    int entry


@cython.final
cdef class Trie:
    cdef vector[Slot] slots
    cdef uint64_t capacity
    cdef readonly int size

    cdef void insert(self, const uint32_t* symbols, Py_ssize_t length) noexcept nogil
    cdef int find(self, const uint32_t* symbols, int length) noexcept nogil
    cdef Match longest(self, const uint32_t* symbols, int start, int end) noexcept nogil
    cdef int scan(
        self, const uint32_t* symbols, int start, int end, vector[Match]& matches
    ) except -1 nogil


cdef inline int home_slot(Trie trie, int node, uint32_t symbol) noexcept nogil:
    cdef uint64_t mixed = ((<uint64_t>node << 32 | symbol) * 0x9E3779B97F4A7C15ULL) >> 32
    return 1 + <int>((mixed * trie.capacity) >> 32)


cdef inline int child(Trie trie, int node, uint32_t symbol) noexcept nogil:
    """The node that `symbol` leads to from `node`, or ABSENT."""
    cdef const Slot* slots = trie.slots.data()
    if not slots[node].children >> (symbol & 31) & 1:
        return ABSENT
    cdef int at = home_slot(trie, node, symbol)
    while slots[at].parent != node or slots[at].symbol != symbol:
        if slots[at].parent == ABSENT:
            return ABSENT
        at = at + 1 if <uint64_t>at < trie.capacity else 1
    return at
