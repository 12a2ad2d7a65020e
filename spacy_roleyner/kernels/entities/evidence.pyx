"""The features of each unit of a sentence. Each language has a subclass."""

from libc.string cimport memcpy
from libcpp.vector cimport vector

from ..core.machine cimport scratch

import numpy as np


cdef struct Workspace:
    vector[uint32_t] keys


cdef class Evidence:
    """The base of the feature extractors, which give each unit of a text a row of hashed keys.

    `windows` maps each column's name to the first and last relative position that it scores.
    """

    cdef int extract(self, Units units, int start, int end, uint32_t* keys) except -1 nogil:
        raise NotImplementedError

    cdef const uint32_t* sentence_keys(self, Units units, size_t sentence) except NULL nogil:
        """Return one sentence's rows of keys, with one more at each end. Sentences count from 1.

        If both stages share this lexicon, the rows are kept in `units` and worked out only once.
        Otherwise they last until the thread's next call.
        """
        cdef int start = units.bounds[sentence - 1], end = units.bounds[sentence]
        cdef size_t first = <size_t>(start + 2 * (sentence - 1)) * self.columns
        cdef size_t size = <size_t>(end - start + 2) * self.columns
        cdef Workspace* work
        if units.kept_for != <void*>self.lexicon or first > units.kept_keys.size():
            work = scratch[Workspace]()
            work.keys.assign(size, 0)
            self.extract(units, start, end, work.keys.data())
            return work.keys.data()
        if first == units.kept_keys.size():
            units.kept_keys.reserve((units.count + 2 * units.bounds.size()) * self.columns)
            units.kept_keys.resize(first + size)
            self.extract(units, start, end, units.kept_keys.data() + first)
        return units.kept_keys.data() + first

    def keys(self, Units units not None):
        """Return a row of keys for each unit, and one more at both ends of each sentence."""
        cdef size_t sentence, row = 0, rows
        units.scan()
        result = np.empty((units.count + 2 * (units.bounds.size() - 1), self.columns), np.uint32)
        cdef uint32_t[:, ::1] keys = result
        with nogil:
            for sentence in range(1, units.bounds.size()):
                rows = units.bounds[sentence] - units.bounds[sentence - 1] + 2
                memcpy(
                    &keys[row, 0],
                    self.sentence_keys(units, sentence),
                    rows * self.columns * sizeof(uint32_t),
                )
                row += rows
        return result
