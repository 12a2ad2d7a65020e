from libc.stdint cimport int16_t
from libcpp.vector cimport vector

from .collocations cimport Term
from .relatives cimport Relatives

cdef enum Context:
    NEARBY
    SENTENCE
    PASSAGE
    DISCOURSE
    WORD_ITSELF
    CONTEXTS

cdef enum:
    CONTEXT_LENGTH = 4096  # In 16-bit steps

cdef struct Contexts:
    vector[float] words  # A weighted vector for each term
    vector[float] passages  # One for each sentence, and then the discourse
    vector[float] sums
    vector[int16_t] vectors  # One for each `Context` of the last term that was asked for

cdef int sum_passages(Relatives relatives, const vector[Term]& terms, Contexts& work) except -1
cdef void find_contexts(const vector[Term]& terms, int at, int width, Contexts& work) noexcept
