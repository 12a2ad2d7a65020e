"""A trie whose edges lie in one hash table. A node is the slot of the edge that leads to it."""

cimport cython

import numpy as np


def code_points(str text):
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), dtype="<u4").astype(
        np.uint32, copy=False
    )


@cython.final
cdef class Trie:
    def __cinit__(self, const uint32_t[::1] entries not None):
        cdef Py_ssize_t i, start = 0, previous = 0, nodes = 0
        cdef bint shared = False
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
        with nogil:
            self.slots.assign(self.capacity + 1, Slot(ABSENT, 0, ABSENT, 0))
            start = 0
            for i in range(entries.shape[0]):
                if entries[i] == 0:
                    self.insert(&entries[start], i - start)
                    start = i + 1

    @staticmethod
    def from_words(words):
        text = "".join([word + "\0" for word in words])
        return Trie(code_points(text))

    cdef void insert(self, const uint32_t* symbols, Py_ssize_t length) noexcept nogil:
        cdef int node = ROOT, at
        cdef Py_ssize_t i
        for i in range(length):
            at = child(self, node, symbols[i])
            if at == ABSENT:
                at = home_slot(self, node, symbols[i])
                while self.slots[at].parent != ABSENT:
                    at = at + 1 if <uint64_t>at < self.capacity else 1
                self.slots[at] = Slot(node, symbols[i], ABSENT, 0)
                self.slots[node].children |= 1U << (symbols[i] & 31)
            node = at
        if node != ROOT and self.slots[node].entry == ABSENT:
            self.slots[node].entry = self.size
        self.size += 1

    cdef int find(self, const uint32_t* symbols, int length) noexcept nogil:
        cdef int node = ROOT, i
        for i in range(length):
            node = child(self, node, symbols[i])
            if node == ABSENT:
                return ABSENT
        return self.slots[node].entry

    cdef Match longest(self, const uint32_t* symbols, int start, int end) noexcept nogil:
        cdef Match match = Match(start, start, ABSENT)
        cdef int node = ROOT, i
        for i in range(start, end):
            node = child(self, node, symbols[i])
            if node == ABSENT:
                break
            if self.slots[node].entry != ABSENT:
                match = Match(start, i + 1, self.slots[node].entry)
        return match

    cdef int scan(
        self, const uint32_t* symbols, int start, int end, vector[Match]& matches
    ) except -1 nogil:
        """Replace `matches` with every entry between two positions, ordered by start and end."""
        cdef int first, last, node
        matches.clear()
        for first in range(start, end):
            node = ROOT
            for last in range(first, end):
                node = child(self, node, symbols[last])
                if node == ABSENT:
                    break
                if self.slots[node].entry != ABSENT:
                    matches.push_back(Match(first, last + 1, self.slots[node].entry))
        return 0

    def matches(self, str text):
        cdef const uint32_t[::1] symbols = code_points(text)
        cdef vector[Match] found
        with nogil:
            self.scan(&symbols[0], 0, symbols.shape[0], found)
        return [(match.start, match.end, match.entry) for match in found]
