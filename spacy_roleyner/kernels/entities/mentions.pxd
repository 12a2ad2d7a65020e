from libcpp.vector cimport vector

from ..text.units cimport Units
from .candidates cimport Candidate

cdef struct Mention:
    # How sure the same string is elsewhere in the text, from 0 for not at all to 3
    int same  # With this label
    int other  # With another


cdef int compare_mentions(
    Units units, const vector[Candidate]& candidates, vector[Mention]& mentions
) except -1 nogil
