"""Finds a user's words in a text."""

from libcpp.vector cimport vector

from ..core.trie cimport ABSENT, ROOT, Cursor, Match, Trie, descend
from .units cimport CHARACTER, Units


def find_entries(Trie entries not None, Units units not None):
    """Return the longest entries in the folded text from left to right, without overlaps.

    Each is `(start, end, value)`, with offsets in characters. No match cuts a unit.
    """
    cdef vector[Match] found
    cdef Match longest
    cdef Cursor cursor
    cdef int first = 0, last, at, after
    with nogil:
        units.scan()
        while first < units.count:
            at = units.items[first].start
            cursor, longest, last, after = Cursor(ROOT, 0), Match(at, at, ABSENT), first, first + 1
            while last < units.count and descend(entries, &cursor, units.folded[at] & CHARACTER):
                at += 1
                if at == units.items[last].end:
                    last += 1
                    if entries.slots[cursor.node].entry != ABSENT:
                        longest.end, longest.entry = at, entries.slots[cursor.node].entry
                        after = last
            if longest.entry != ABSENT:
                found.push_back(longest)
            first = after
    return [(longest.start, longest.end, longest.entry) for longest in found]
