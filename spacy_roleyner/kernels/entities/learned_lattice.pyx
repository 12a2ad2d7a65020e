"""A lattice of likely words and proposed names, whose costs are corrected by learned weights."""

cimport cython
from libc.math cimport INFINITY, logf
from libc.stdint cimport int16_t, uint8_t, uint32_t
from libcpp.vector cimport vector

from ..core.hashing cimport mix
from ..core.lattice cimport Lattice, Node, insert_node, node_probabilities, rank_paths, trace_path
from ..core.linear cimport Linear
from ..core.machine cimport scratch
from ..core.trie cimport ABSENT
from ..text.units cimport Hint, Units, hash_symbols
from .candidates cimport HELD, Candidate, Decider, keep_best, log_odds, read_candidates
from .evidence cimport LISTED_COUNT, SEEN_COUNT
from .hints cimport first_hint, hint_weight, weight_inside
from .mentions cimport Mention, compare_mentions
from .span_chain cimport Reading, SpanChain, word_starts

cdef struct Keys:
    # A field for each feature. Its name is what a model saves the weights under.
    uint32_t odds
    uint32_t identity
    uint32_t listed
    uint32_t mentions

cdef Keys blank
WINDOWS = dict.fromkeys(<dict>blank, (0, 0))

cdef float LOWEST_WORD = 0.02
cdef float LOWEST_NAME = 0.45
# The cost of a word that is only there to complete a path around a name
cdef float DEAREST_WORD = 6
cdef float FAINTEST = 1e-6

cpdef enum Wording:
    # How many words the entities of a label have
    ANY_NUMBER
    MOSTLY_ONE
    ALWAYS_ONE

cdef struct Search:
    Reading reading
    vector[Candidate] words
    vector[Mention] mentions
    vector[uint8_t] name_ends
    Lattice sentence
    Lattice region  # A stretch of the sentence whose nodes overlap
    vector[uint32_t] keys
    vector[int] blocks
    vector[int16_t] scores
    vector[int] path
    vector[float] shares
    vector[float] sums


cdef inline int cut_after(const uint8_t* cuts, int edge, int end) noexcept nogil:
    edge += 1
    while edge < end and not cuts[edge]:
        edge += 1
    return edge


cdef int require_word(Lattice& lattice, int start, int end) except -1 nogil:
    cdef size_t i = lattice.nodes.size()
    while i and lattice.nodes[i - 1].start >= start:
        i -= 1
        if lattice.nodes[i].start == start and lattice.nodes[i].end == end:
            if lattice.nodes[i].candidate == ABSENT:
                return 0
    return insert_node(lattice, Node(start, end, 0, ABSENT, DEAREST_WORD))


cdef int offer_word(Lattice& lattice, int start, int end, float cost) except -1 nogil:
    """Add a word that starts where the last nodes do, or lower its cost if it is among them."""
    cdef size_t i = lattice.nodes.size()
    while i and lattice.nodes[i - 1].start == start:
        i -= 1
        if lattice.nodes[i].end == end and lattice.nodes[i].candidate == ABSENT:
            lattice.nodes[i].cost = min(lattice.nodes[i].cost, cost)
            return 0
    lattice.nodes.push_back(Node(start, end, 0, ABSENT, cost))
    return 0


cdef void hold(uint8_t* cuts, int start, int end) noexcept nogil:
    cdef int i
    for i in range(start + 1, end):
        cuts[i] = HELD


cdef int next_region(Search& search, size_t* at) except -1 nogil:
    """Move on to the next nodes that overlap each other, and return whether there are any."""
    cdef const Node* nodes = search.sentence.nodes.data()
    cdef size_t count = search.sentence.nodes.size(), first
    cdef int end
    while at[0] < count:
        first, end = at[0], nodes[at[0]].end
        at[0] += 1
        while at[0] < count and nodes[at[0]].start < end:
            end = max(end, nodes[at[0]].end)
            at[0] += 1
        if at[0] - first > 1:
            search.region.start, search.region.end = nodes[first].start, end
            search.region.nodes.assign(nodes + first, nodes + at[0])
            return True
    return False


cdef bint has_name(Lattice& lattice, vector[int]& path) noexcept nogil:
    cdef int index
    for index in path:
        if lattice.nodes[index].candidate != ABSENT:
            return True
    return False


cdef bint drop_doubtful_names(Lattice& lattice, vector[float]& shares) noexcept nogil:
    """Give each unlikely name an infinite cost, and return whether there was any.

    The best path may hold such a name, where many ways to cut words split the rest of the
    probability among them.
    """
    cdef size_t index
    cdef bint dropped = False
    for index in range(shares.size()):
        if lattice.nodes[index].candidate != ABSENT and shares[index] < LOWEST_NAME:
            lattice.nodes[index].cost, dropped = INFINITY, True
    return dropped


cdef void cut_name(Candidate name, int wording, uint8_t* cuts) noexcept nogil:
    """Remove the word boundaries inside a name, as its label's `Wording` asks.

    If such names are mostly one word, the boundaries go only where they leave a lone unit.
    """
    cdef int i
    cdef bint lone = False
    if wording != ANY_NUMBER:
        for i in range(name.start + 1, name.end):
            if cuts[i] and (cuts[i - 1] or i + 1 == name.end):
                lone = True
    if lone or wording == ALWAYS_ONE:
        for i in range(name.start + 1, name.end):
            cuts[i] = False


@cython.final
cdef class LearnedLattice(Decider):
    """Chooses words and names by the cheapest path through a lattice with learned costs.

    `segmenter` proposes the words, and `linear` corrects each node's cost. `wordings` holds a
    `Wording` for each label. Candidates with other labels are kept if they are likely and fit.
    """

    cdef SpanChain segmenter
    cdef Linear linear
    cdef const uint8_t[::1] wordings

    def __cinit__(
        self,
        labels,
        SpanChain segmenter not None,
        Linear linear not None,
        const uint8_t[::1] wordings not None,
    ):
        self.labels, self.segmenter = tuple(labels), segmenter
        self.linear, self.wordings, self.lexicon = linear, wordings, segmenter.evidence.lexicon
        if not (
            segmenter.groups == linear.index.width == 1
            and linear.index.columns == len(WINDOWS)
            and wordings.shape[0] == len(self.labels)
        ):
            raise ValueError("the weights do not fit the lattice")

    cdef int choose(
        self,
        Units units,
        const vector[Candidate]& candidates,
        uint8_t* cuts,
        vector[Candidate]& entities,
    ) except -1 nogil:
        cdef Search* search = scratch[Search]()
        cdef size_t sentence, at, first = 0
        cdef Candidate one
        compare_mentions(units, candidates, search.mentions)
        for sentence in range(1, units.bounds.size()):
            first, at = self.build(units, sentence, candidates, first, cuts, search[0]), 0
            while next_region(search[0], &at):
                self.describe(units, candidates, search[0])
                self.settle(units, candidates, cuts, search[0], entities)
        # There are no weights for other labels, such as dates, so those stay as proposed.
        keep_best(units, candidates, self.wordings.shape[0], entities)
        for one in entities:
            cuts[one.start] = cuts[one.end] = True
            if not units.hints.empty() and hint_weight(units, one.start, one.end):
                hold(cuts, one.start, one.end)
        return 0

    cdef Py_ssize_t build(
        self,
        Units units,
        size_t sentence,
        const vector[Candidate]& candidates,
        size_t first,
        uint8_t* cuts,
        Search& search,
    ) except -1 nogil:
        """Set a sentence's likeliest cuts, and build its lattice of words and candidates.

        `first` is the index of the sentence's first candidate. Return that of the next sentence.
        """
        cdef int start = units.bounds[sentence - 1], end = units.bounds[sentence], i, last_cut = 0
        cdef Candidate one
        cdef Lattice* lattice = &search.sentence
        cdef size_t word = 0, at = first_hint(units, start)
        cdef Hint hint
        cdef float cost
        lattice.nodes.clear()
        search.words.clear()
        search.name_ends.assign(end - start + 1, False)
        cdef bint readable = self.segmenter.read(units, sentence, search.reading)
        if readable:
            self.segmenter.add_spans(search.reading, 0, LOWEST_WORD, search.words)
        for i in range(start, end):
            cuts[i] = i == start or not readable or word_starts(search.reading, i) > 0.5
        for i in range(start, end):
            while word < search.words.size() and search.words[word].start == i:
                one, word = search.words[word], word + 1
                lattice.nodes.push_back(
                    Node(i, one.end, 0, ABSENT, -logf(one.score) if one.score < 0.99 else 0)
                )
            # What a name leaves of a word must be a word too, or no path would hold the name.
            if cuts[i] or search.name_ends[i - start]:
                require_word(lattice[0], i, cut_after(cuts, i, end))
            last_cut = i if cuts[i] else last_cut
            while at < units.hints.size() and units.hints[at].start == i:
                hint, at = units.hints[at], at + 1
                if readable and hint.end <= end:
                    cost = self.hint_cost(units, search.reading, hint)
                    units.hints[at - 1].gain = max(hint.weight - cost, <float>0)
                    offer_word(lattice[0], i, hint.end, cost)
                    search.name_ends[hint.end - start] = True
                    if last_cut < i:
                        require_word(lattice[0], last_cut, i)
            while first < candidates.size() and candidates[first].start <= i:
                one, first = candidates[first], first + 1
                if one.end <= end and one.label < self.wordings.shape[0]:
                    lattice.nodes.push_back(Node(i, one.end, 0, first - 1, -log_odds(one.score)))
                    search.name_ends[one.end - start] = True
                    if last_cut < i:
                        require_word(lattice[0], last_cut, i)
        return first

    cdef float hint_cost(self, Units units, Reading& reading, Hint hint) noexcept nogil:
        """Return the cost of a user's word, which is that of its edges.

        The model need not know the word. But where it knows a pair of characters both as one word
        and as two, as with 才能, its opinion of the edge between them counts too.
        """
        cdef float chance = word_starts(reading, hint.start)
        cdef int entry
        if hint.end < reading.end:
            chance *= word_starts(reading, hint.end)
        if hint.end - hint.start == 2:
            entry = self.lexicon.find(&units.symbols[hint.start], 2)
            if entry != ABSENT and entry >> SEEN_COUNT & 3:
                chance *= 1 - word_starts(reading, hint.start + 1)
        return -logf(min(max(chance, FAINTEST), <float>1))

    cdef int describe(
        self, Units units, const vector[Candidate]& candidates, Search& search
    ) except -1 nogil:
        search.keys.assign(search.region.nodes.size() * sizeof(Keys) // sizeof(uint32_t), 0)
        cdef Keys* keys = <Keys*>search.keys.data()
        cdef uint32_t kind
        cdef int length, odds, entry
        cdef Mention mention
        cdef Node node
        for node in search.region.nodes:
            if node.candidate == ABSENT:
                kind, odds, length = 1, <int>(2 * node.cost), node.end - node.start
                entry = self.lexicon.find(&units.symbols[node.start], length)
                keys.listed = mix(mix(1, min(length, 4) + 2), entry >> LISTED_COUNT)
            else:
                kind, odds = mix(2, candidates[node.candidate].label + 3), <int>(10 - node.cost)
                mention = search.mentions[node.candidate]
                keys.mentions = 1 + 16 * (odds // 5) + 4 * mention.same + mention.other
            keys.odds = mix(kind, odds + 2)
            keys.identity = mix(kind, hash_symbols(units, node.start, node.end))
            keys += 1
        return 0

    cdef int settle(
        self,
        Units units,
        const vector[Candidate]& candidates,
        uint8_t* cuts,
        Search& search,
        vector[Candidate]& entities,
    ) except -1 nogil:
        cdef Lattice* region = &search.region
        cdef const int16_t* scores = self.linear.score(
            search.keys.data(), region.nodes.size(), search.blocks, search.scores
        )
        cdef int index, i
        cdef Candidate name
        cdef Node node
        for index in range(<int>region.nodes.size()):
            region.nodes[index].cost -= scores[index] * self.linear.scale
        for index in range(0 if units.hints.empty() else <int>region.nodes.size()):
            node = region.nodes[index]
            # A name gains what its words would, so that they do not speak against it.
            region.nodes[index].cost -= (
                hint_weight(units, node.start, node.end)
                if node.candidate == ABSENT
                else weight_inside(units, node.start, node.end, search.sums)
            )
        rank_paths(region[0], 1)
        trace_path(region[0], 1, 0, search.path)
        if has_name(region[0], search.path):
            node_probabilities(region[0], search.shares)
            if drop_doubtful_names(region[0], search.shares):
                rank_paths(region[0], 1)
                trace_path(region[0], 1, 0, search.path)
        for index in search.path:
            node = region.nodes[index]
            cuts[node.start] = True
            if node.candidate == ABSENT:
                for i in range(node.start + 1, node.end):
                    cuts[i] = False
                if not units.hints.empty() and hint_weight(units, node.start, node.end):
                    hold(cuts, node.start, node.end)
                continue
            name = candidates[node.candidate]
            name.score = search.shares[index]
            entities.push_back(name)
            cut_name(name, self.wordings[name.label], cuts)
        return 0

    def knows(self, Units word not None):
        """Return whether the training corpus or a list of words has this one."""
        word.scan()
        cdef int entry = self.lexicon.find(word.symbols.data(), word.count)
        return entry != ABSENT and entry >> LISTED_COUNT & 15 != 0

    def regions(self, Units units not None, rows):
        """Return for training each stretch where nodes compete, as its nodes and their keys.

        `rows` are the candidates, as `decide` takes them. A node is `(start, end, label, cost)` in
        units, where a word has the label None. The keys are the bytes of a row for each node.
        """
        cdef vector[Candidate] candidates
        cdef vector[uint8_t] cuts
        cdef Search search
        cdef size_t sentence, at, first = 0
        cdef Node node
        read_candidates(units, rows, self.labels, candidates)
        cuts.resize(units.count + 1)
        compare_mentions(units, candidates, search.mentions)
        result = []
        for sentence in range(1, units.bounds.size()):
            first, at = self.build(units, sentence, candidates, first, cuts.data(), search), 0
            while next_region(search, &at):
                self.describe(units, candidates, search)
                nodes = []
                for node in search.region.nodes:
                    named = node.candidate != ABSENT
                    label = self.labels[candidates[node.candidate].label] if named else None
                    nodes.append((node.start, node.end, label, node.cost))
                keys = (<char*>search.keys.data())[: search.keys.size() * sizeof(uint32_t)]
                result.append((nodes, keys))
        return result
