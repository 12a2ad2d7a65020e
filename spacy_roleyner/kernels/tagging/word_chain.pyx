"""The best tags of a sentence's words, by a linear model and Viterbi."""

cimport cython
from libc.stdint cimport int16_t
from libcpp.vector cimport vector

from ..core.machine cimport grow, scratch
from ..core.viterbi cimport viterbi

cdef struct Workspace:
    vector[int] blocks
    vector[int16_t] scores
    vector[float] costs
    vector[float] table


@cython.final
cdef class WordChain:
    """A tagger that finds the best sequence of tags for the feature keys of a sentence.

    `linear` scores each word's tags. `transitions` are costs, whose last row and column start and
    end the sentence.
    """

    def __cinit__(self, Linear linear not None, const float[:, ::1] transitions not None):
        self.linear, self.transitions, self.count = linear, transitions, transitions.shape[0] - 1
        if not 0 < self.count == transitions.shape[1] - 1 <= linear.index.width:
            raise ValueError("the weights do not fit the tags")

    cdef int require_columns(self, int columns) except -1:
        if self.linear.index.columns != columns:
            raise ValueError("the weights do not fit the features")
        return 0

    cdef int decode(self, const uint32_t* keys, int length, float beam, int* path) except -1 nogil:
        """Fill `path` with the best tags of `length` words. `keys` has one more row at each end."""
        cdef Workspace* work = scratch[Workspace]()
        cdef Py_ssize_t count = self.count, width = self.linear.index.width, i, j
        cdef float scale = -self.linear.scale
        cdef const int16_t* scores = self.linear.score(keys, length + 2, work.blocks, work.scores)
        grow(work.costs, length * count)
        cdef float* costs = work.costs.data()
        for i in range(length):
            for j in range(count):
                costs[i * count + j] = scale * scores[(i + 1) * width + j]
        return viterbi(costs, length, &self.transitions[0, 0], count, beam, work.table, path)
