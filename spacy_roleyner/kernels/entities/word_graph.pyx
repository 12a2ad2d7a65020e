"""The ordinary words of a sentence, as the nodes of a lattice."""

cimport cython
from libc.math cimport isfinite

from ..core.automaton cimport longest_match
from ..core.lattice cimport Node, rank_paths, trace_path
from ..core.trie cimport ABSENT
from ..text.units cimport JOIN, admits_word

from ..core.trie import code_points


@cython.final
cdef class WordGraph:
    """A lexicon with unigram costs, which lays out the possible words of a sentence.

    A word's class is its entry in `trie`, or else `trie.size` plus an `Unlisted`, which
    `recognizers` picks. For each entry, `labels` has its entity label or -1, and `compounds`
    whether it is several words. `costs` has one unigram cost for each class.
    """

    def __cinit__(
        self,
        Trie trie not None,
        Automaton recognizers not None,
        const int8_t[::1] labels not None,
        const uint8_t[::1] compounds not None,
        const float[::1] costs not None,
    ):
        self.size = trie.size
        if not labels.shape[0] == compounds.shape[0] == self.size:
            raise ValueError("the lexicon's tables differ in size")
        if costs.shape[0] != self.size + FIRST_NAME_CLASS or recognizers.patterns > OTHER:
            raise ValueError("the lexicon has the wrong number of classes")
        cdef int i
        for i in range(costs.shape[0]):
            if not isfinite(costs[i]) or (i < self.size and labels[i] < ABSENT):
                raise ValueError("the lexicon holds an impossible count or label")
            if i < self.size:
                self.label_count = max(self.label_count, labels[i] + 1)
        self.trie, self.recognizers = trie, recognizers
        self.labels, self.compounds, self.costs = labels, compounds, costs

    cdef int add_words(
        self, Units units, int start, int end, vector[Match]& matches, Lattice& lattice
    ) except -1 nogil:
        """Reset the lattice to the possible words from unit `start` to `end`, each at no cost.

        Every place where a cut is allowed lies on a complete path.
        """
        cdef const uint32_t* symbols = units.symbols.data()
        cdef size_t index = 0
        cdef int i, shortest
        cdef bint has_shortest, has_recognized
        cdef Match recognized, match
        lattice.start, lattice.end = start, end
        lattice.nodes.clear()
        self.trie.scan(symbols, start, end, matches)
        for i in range(start, end):
            shortest = i + 1
            if i == start or not units.items[i].marks & JOIN:
                while shortest < end and units.items[shortest].marks & JOIN:
                    shortest += 1
            recognized = longest_match(self.recognizers, symbols, i, end)
            has_shortest = has_recognized = False
            while index < matches.size() and matches[index].start == i:
                match = matches[index]
                index += 1
                if admits_word(units, i, match.end):
                    lattice.nodes.push_back(Node(i, match.end, match.entry, ABSENT, 0))
                    has_shortest |= match.end == shortest and not self.compounds[match.entry]
                    has_recognized |= match.end == recognized.end
            if recognized.entry != ABSENT and not has_recognized:
                if admits_word(units, i, recognized.end):
                    lattice.nodes.push_back(
                        Node(i, recognized.end, self.size + recognized.entry, ABSENT, 0)
                    )
                    has_shortest |= recognized.end == shortest
            if not has_shortest and (i == start or not units.items[i].marks & JOIN):
                lattice.nodes.push_back(Node(i, shortest, self.size + OTHER, ABSENT, 0))
        return 0

    cdef int class_of(self, const uint32_t* symbols, int length) noexcept nogil:
        cdef int entry = self.trie.find(symbols, length)
        if entry != ABSENT:
            return entry
        cdef Match match = longest_match(self.recognizers, symbols, 0, length)
        return self.size + (match.entry if match.end == length > 0 else OTHER)

    def classify(self, str spelling):
        """Return the class of a word, which is spelled as `Units.spell` spells it."""
        cdef const uint32_t[::1] symbols = code_points(spelling + "\0")
        return self.class_of(&symbols[0], len(spelling))

    def segment(self, Units units not None, int without_label=ABSENT):
        """Return the cheapest segmentation by unigram costs, as `(start, end, class)` in units.

        It avoids compounds, and the listed names whose label is `without_label`.
        """
        cdef Lattice lattice
        cdef vector[Match] matches
        cdef vector[int] path
        cdef size_t i
        cdef Node node
        words = []
        units.scan()
        for i in range(1, units.bounds.size()):
            self.add_words(units, units.bounds[i - 1], units.bounds[i], matches, lattice)
            price_words(self, lattice, without_label)
            rank_paths(lattice, 1)
            trace_path(lattice, 1, 0, path)
            for index in path:
                node = lattice.nodes[index]
                words.append((node.start, node.end, node.word_class))
        return words


cdef void price_words(WordGraph graph, Lattice& lattice, int without_label) noexcept nogil:
    """Give the nodes unigram costs for rough segmentation, which never yields a compound."""
    cdef size_t i
    cdef int word
    for i in range(lattice.nodes.size()):
        word = lattice.nodes[i].word_class
        lattice.nodes[i].cost = graph.costs[word]
        if word < graph.size and (
            graph.compounds[word] or graph.labels[word] == without_label != ABSENT
        ):
            lattice.nodes[i].cost += 1e6
