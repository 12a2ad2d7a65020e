from libc.math cimport logf
from libc.stdint cimport uint8_t
from libcpp.vector cimport vector

from ..core.trie cimport Trie
from ..text.units cimport Units

cdef enum:
    HELD = 2  # In `cuts`: no word starts here, even after whitespace

cdef struct Candidate:
    int start  # In units
    int end
    int label
    float cost
    float score  # From 0 to 1


cdef class Proposer:
    cdef readonly tuple labels
    cdef Trie lexicon  # If its features come from one

    # Add candidates, ordered by start.
    cdef int find(self, Units units, vector[Candidate]& candidates) except -1 nogil


cdef class Decider:
    cdef readonly tuple labels
    cdef Trie lexicon  # If its features come from one

    # Set `cuts[i]` where a word starts at unit i, and add the entities in order. Candidates may
    # have labels beyond `labels`.
    cdef int choose(
        self,
        Units units,
        const vector[Candidate]& candidates,
        uint8_t* cuts,
        vector[Candidate]& entities,
    ) except -1 nogil


cdef list read_candidates(Units units, rows, tuple known, vector[Candidate]& candidates)
cdef list cut_words(Units units, const uint8_t* cuts)
cdef void sort_by_start(vector[Candidate]& candidates, size_t first) noexcept nogil
cdef int keep_best(
    Units units, const vector[Candidate]& candidates, int first_label, vector[Candidate]& entities
) except -1 nogil


cdef inline float log_odds(float probability) noexcept nogil:
    """Within about 9 of zero, as single precision cannot tell surer things apart."""
    probability = min(max(probability, <float>1e-4), <float>0.9999)
    return logf(probability / (1 - probability))
