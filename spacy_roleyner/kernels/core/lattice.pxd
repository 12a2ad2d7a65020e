cimport cython
from libcpp.vector cimport vector

from .trie cimport Trie

cdef struct Node:
    int start
    int end
    int word_class
    int candidate  # The candidate that the node stands for, or ABSENT for an ordinary word
    float cost

cdef struct Step:
    double cost
    int node
    int rank

cdef struct Lattice:
    vector[Node] nodes  # Ordered by start, and all between `start` and `end`
    int start
    int end
    # Scratch space, kept between searches
    vector[Step] steps
    vector[int] links
    vector[int] last
    vector[double] forward
    vector[double] backward


@cython.final
cdef class Bigrams:
    cdef Trie pairs
    cdef const float[::1] costs
    cdef const float[::1] backoffs
    cdef const float[::1] unigrams
    cdef readonly int size


cdef int insert_node(Lattice& lattice, Node node) except -1 nogil
cdef int rank_paths(Lattice& lattice, int count) except -1 nogil
cdef int trace_path(Lattice& lattice, int count, int rank, vector[int]& path) except -1 nogil
cdef int bigram_path(Lattice& lattice, Bigrams bigrams, vector[int]& path) except -1 nogil
cdef int node_probabilities(Lattice& lattice, vector[float]& result) except -1 nogil
