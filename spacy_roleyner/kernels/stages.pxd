from libc.stdint cimport uint8_t
from libcpp.vector cimport vector

from .units cimport Units

cdef struct Candidate:
    int start  # In units
    int end
    int label
    float cost
    float score  # From 0 to 1


cdef class Proposer:
    cdef readonly tuple labels

    # Add candidates, ordered by start.
    cdef int find(self, Units units, vector[Candidate]& candidates) except -1 nogil


cdef class Decider:
    cdef readonly tuple labels

    # Set `cuts[i]` where a word starts at unit i, and add the entities in order. Candidates may
    # have labels beyond `labels`.
    cdef int choose(
        self,
        Units units,
        const vector[Candidate]& candidates,
        uint8_t* cuts,
        vector[Candidate]& entities,
    ) except -1 nogil


cdef void sort_by_start(vector[Candidate]& candidates, size_t first) noexcept nogil
cdef int keep_best(
    Units units, const vector[Candidate]& candidates, int first_label, vector[Candidate]& entities
) except -1 nogil
