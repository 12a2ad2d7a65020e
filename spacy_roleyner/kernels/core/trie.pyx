"""A trie whose edges lie in one hash table. A node is the slot of the edge that leads to it.

An edge is placed by its whole prefix, not by its parent, so a scan knows its addresses in advance.
"""

cimport cython

from .machine cimport prefetch

import numpy as np

cdef enum:
    AHEAD = 6  # How many positions ahead a scan fetches slots


def code_points(str text):
    """Return the code point of each character as an array, lone surrogates included."""
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), dtype="<u4").astype(
        np.uint32, copy=False
    )


@cython.final
cdef class Trie:
    """A fixed map from runs of symbols to integers, which can find all its entries in a text.

    `entries` are runs of symbols, each ended by a 0. An entry's value is its number, unless
    `values` gives one. A negative value leaves the entry out.
    """

    def __cinit__(self, const uint32_t[::1] entries not None, const int[::1] values=None):
        cdef Py_ssize_t i, start = 0, previous = 0, nodes = 0
        cdef bint shared = False
        cdef int value
        if values is not None and values.shape[0] != np.count_nonzero(np.asarray(entries) == 0):
            raise ValueError("the words and their values differ in number")
        with nogil:
            # A prefix shared with the entry before needs no new nodes, so sorted input packs tight.
            for i in range(entries.shape[0]):
                if entries[i] == 0:
                    previous, start, shared = start, i + 1, True
                else:
                    shared = shared and entries[i] == entries[previous + i - start]
                    nodes += not shared
        if nodes > 500_000_000:
            raise ValueError(f"A trie of {nodes} nodes is too large. Use a shorter word list.")
        self.capacity = 2 * nodes + 1
        # NumPy asks for huge pages, which makes random access to a large table much cheaper.
        cdef int[:, ::1] memory = np.empty((self.capacity + 1, 4), dtype=np.int32)
        self.memory, self.slots = memory, <Slot*>&memory[0, 0]
        with nogil:
            for i in range(memory.shape[0]):
                self.slots[i] = Slot(ABSENT, 0, ABSENT, 0)
            start = 0
            for i in range(entries.shape[0]):
                if entries[i] == 0:
                    value = self.size if values is None else values[self.size]
                    if value >= 0:
                        self.insert(&entries[start], i - start, value)
                    start, self.size = i + 1, self.size + 1

    @staticmethod
    def from_words(words):
        """Build a trie in which each word's value is its position among `words`."""
        text = "".join([word + "\0" for word in words])
        return Trie(code_points(text))

    cdef void insert(self, const uint32_t* symbols, Py_ssize_t length, int value) noexcept nogil:
        cdef Cursor cursor = Cursor(ROOT, 0)
        cdef Py_ssize_t i
        cdef int at
        for i in range(length):
            if not descend(self, &cursor, symbols[i]):
                cursor.prefix = extend(cursor.prefix, symbols[i])
                at = home_slot(self, cursor.prefix)
                while self.slots[at].parent != ABSENT:
                    at = at + 1 if <uint64_t>at < self.capacity else 1
                self.slots[at] = Slot(cursor.node, symbols[i], ABSENT, 0)
                self.slots[cursor.node].children |= 1U << (symbols[i] & 31)
                cursor.node = at
        if length and self.slots[cursor.node].entry == ABSENT:
            self.slots[cursor.node].entry = value

    cdef int find(self, const uint32_t* symbols, int length) noexcept nogil:
        cdef Cursor cursor = Cursor(ROOT, 0)
        cdef int i
        for i in range(length):
            if not descend(self, &cursor, symbols[i]):
                return ABSENT
        return self.slots[cursor.node].entry

    cdef int scan(
        self, const uint32_t* symbols, int start, int end, vector[Match]& matches
    ) except -1 nogil:
        """Replace `matches` with every entry between two positions, ordered by start and end."""
        cdef int first, last
        cdef uint64_t prefix
        cdef Cursor cursor
        matches.clear()
        for first in range(start - AHEAD, end):
            if first + AHEAD + 2 < end:
                prefix = 0
                for last in range(3):
                    prefix = extend(prefix, symbols[first + AHEAD + last])
                    prefetch(self.slots + home_slot(self, prefix))
            cursor, last = Cursor(ROOT, 0), first
            while start <= last < end and descend(self, &cursor, symbols[last]):
                last += 1
                if self.slots[cursor.node].entry != ABSENT:
                    matches.push_back(Match(first, last, self.slots[cursor.node].entry))
        return 0

    def matches(self, str text):
        """Return `(start, end, value)` for every entry in the text, ordered by start and end."""
        cdef const uint32_t[::1] symbols = code_points(text + "\0")
        cdef vector[Match] found
        with nogil:
            self.scan(&symbols[0], 0, symbols.shape[0] - 1, found)
        return [(match.start, match.end, match.entry) for match in found]
