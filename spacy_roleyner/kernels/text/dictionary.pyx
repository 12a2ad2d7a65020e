"""Finds a user's words in a text."""

from libcpp.vector cimport vector

from ..core.trie cimport ABSENT, ROOT, Cursor, Match, Trie, descend
from .units cimport CHARACTER, HIDDEN, KIND_SHIFT, Units


def find_entries(Trie entries not None, Units units not None):
    """Return every entry in the folded text, ordered by start and end.

    Each is `(start, end, value)`, with offsets in characters. No match cuts a unit, and what a
    repair has hidden may lie inside one.
    """
    cdef vector[Match] found
    cdef Match match
    cdef Cursor cursor
    cdef int first, last, at
    with nogil:
        units.scan()
        for first in range(units.count):
            at, cursor, last = units.items[first].start, Cursor(ROOT, 0), first
            while last < units.count and (
                descend(entries, &cursor, units.folded[at] & CHARACTER)
                or units.folded[at] >> KIND_SHIFT == HIDDEN
            ):
                at += 1
                if at == units.items[last].end:
                    last += 1
                    if entries.slots[cursor.node].entry != ABSENT:
                        found.push_back(
                            Match(units.items[first].start, at, entries.slots[cursor.node].entry)
                        )
    return [(match.start, match.end, match.entry) for match in found]
