"""The class-based segmentation of section 4 in Zhang et al., where names compete with words."""

cimport cython
from libc.math cimport exp
from libc.stdint cimport uint8_t
from libcpp.vector cimport vector

from ..core.lattice cimport Bigrams, Lattice, Node, bigram_path, insert_node
from ..core.trie cimport ABSENT, Match
from ..text.units cimport Units, admits_name
from .candidates cimport Candidate, Decider
from .word_graph cimport FIRST_NAME_CLASS, WordGraph

cdef struct Search:
    Lattice lattice
    vector[Match] matches
    vector[int] path


@cython.final
cdef class ClassLattice(Decider):
    """Chooses words and names by the cheapest path under a bigram model of their classes.

    After the graph's classes, each label has a native and a transliterated one. A name is
    transliterated when its symbols' `foreignness` sums to more than 0. `compound_labels` marks the
    labels whose names are cut into several words.
    """

    cdef WordGraph graph
    cdef Bigrams bigrams
    cdef const uint8_t[::1] compound_labels
    cdef const float[::1] foreignness

    def __cinit__(
        self,
        labels,
        WordGraph graph not None,
        Bigrams bigrams not None,
        const uint8_t[::1] compound_labels not None,
        const float[::1] foreignness not None,
    ):
        self.labels, self.graph, self.bigrams = tuple(labels), graph, bigrams
        self.compound_labels, self.foreignness = compound_labels, foreignness
        if not (
            graph.label_count <= len(self.labels) == compound_labels.shape[0]
            and bigrams.size == graph.size + FIRST_NAME_CLASS + 2 * len(self.labels) + 1
        ):
            raise ValueError("the lexicon, the labels and the bigrams do not fit each other")

    cdef int choose(
        self,
        Units units,
        const vector[Candidate]& candidates,
        uint8_t* cuts,
        vector[Candidate]& entities,
    ) except -1 nogil:
        cdef Search outer, inner
        cdef size_t sentence, first = 0
        cdef int start, end, index, part, label
        cdef Node node
        cdef bint compound
        for sentence in range(1, units.bounds.size()):
            start, end = units.bounds[sentence - 1], units.bounds[sentence]
            while first < candidates.size() and candidates[first].start < start:
                first += 1
            self.search(units, start, end, candidates, first, True, outer)
            for index in outer.path:
                node = outer.lattice.nodes[index]
                cuts[node.start] = True
                if node.candidate != ABSENT:
                    label = candidates[node.candidate].label
                    compound = self.compound_labels[label]
                elif node.word_class < self.graph.size:
                    label = self.graph.labels[node.word_class]
                    compound = self.graph.compounds[node.word_class]
                else:
                    continue
                if label != ABSENT and admits_name(units, node.start, node.end):
                    entities.push_back(
                        Candidate(node.start, node.end, label, node.cost, self.score(node, outer))
                    )
                if compound:
                    self.search(units, node.start, node.end, candidates, first, False, inner)
                    for part in inner.path:
                        cuts[inner.lattice.nodes[part].start] = True
        return 0

    cdef int search(
        self,
        Units units,
        int start,
        int end,
        const vector[Candidate]& candidates,
        size_t first,
        bint with_compounds,
        Search& search,
    ) except -1 nogil:
        cdef size_t i
        cdef int word
        cdef Candidate one
        self.graph.add_words(units, start, end, search.matches, search.lattice)
        if not with_compounds:
            for i in range(search.lattice.nodes.size()):
                word = search.lattice.nodes[i].word_class
                if word < self.graph.size and self.graph.compounds[word]:
                    search.lattice.nodes[i].cost = 1e6
        for i in range(first, candidates.size()):
            one = candidates[i]
            if one.start >= end:
                break
            if one.start < start or one.end > end or one.label >= self.compound_labels.shape[0]:
                continue
            word = self.graph.trie.find(&units.symbols[one.start], one.end - one.start)
            # A listed name is a class of its own, and is in the lattice already.
            if word != ABSENT and self.graph.labels[word] == one.label:
                continue
            if with_compounds or not self.compound_labels[one.label]:
                insert_node(
                    search.lattice,
                    Node(one.start, one.end, self.name_class(units, one), i, one.cost),
                )
        return bigram_path(search.lattice, self.bigrams, search.path)

    cdef int name_class(self, Units units, Candidate name) noexcept nogil:
        cdef float foreignness = 0
        cdef int i
        for i in range(name.start, name.end):
            if units.symbols[i] < <size_t>self.foreignness.shape[0]:
                foreignness += self.foreignness[units.symbols[i]]
        cdef bint transliterated = foreignness > 0 and not self.compound_labels[name.label]
        return self.graph.size + FIRST_NAME_CLASS + 2 * name.label + transliterated

    cdef float score(self, Node name, Search& search) noexcept nogil:
        """Score a name from 0 to 1, by its unigram cost against its span's best other reading."""
        cdef vector[double]* best = &search.lattice.forward
        cdef Node node
        best.assign(name.end - name.start + 1, 1e6)
        best[0][0] = 0
        for node in search.lattice.nodes:
            if node.start >= name.end:
                break
            if node.start < name.start or node.end > name.end:
                continue
            if node.word_class != name.word_class or node.end - node.start < name.end - name.start:
                best[0][node.end - name.start] = min(
                    best[0][node.end - name.start],
                    best[0][node.start - name.start]
                    + self.bigrams.unigrams[node.word_class]
                    + node.cost,
                )
        return 1 / (1 + exp(self.bigrams.unigrams[name.word_class] + name.cost - best.back()))
