"""The engine that runs every role model: the work flow of section 3.7 in Zhang et al."""

cimport cython
from libc.math cimport exp, isfinite
from libc.stdint cimport int8_t, uint32_t
from libcpp.vector cimport vector

from ..core.automaton cimport Automaton, longest_match
from ..core.lattice cimport Lattice, Node, insert_node, rank_paths, trace_path
from ..core.trie cimport ABSENT, Match
from ..core.viterbi cimport viterbi
from ..text.units cimport Units, admits_name
from .candidates cimport Candidate, Proposer, sort_by_start
from .word_graph cimport FIRST_NAME_CLASS, WordGraph, price_words

import numpy as np

# Wider than any gap between transition costs that smoothing leaves on a real corpus.
cdef float BEAM = 20

cdef struct Workspace:
    Lattice lattice
    vector[Match] matches
    vector[int] path
    vector[Node] tokens
    vector[Node] pieces
    vector[float] emissions
    vector[float] scratch
    vector[int] roles
    vector[uint32_t] spelling  # The pieces' roles, as the templates spell them


@cython.final
cdef class RoleTagger:
    """The tables of one role model, which `RoleProposer` runs to find the names of one label.

    `emissions` (word classes by roles) and `transitions` are costs, and `class_cost` is the label's
    own. `templates` spells each role as the character of its index.

    `splits[role, previous]` is the role of a straddling token's first character, if that ends a
    name. `splits[role, -1]` is the role of its last character, if that starts one.
    """

    cdef const float[:, ::1] emissions
    cdef const float[:, ::1] transitions
    cdef const int8_t[:, ::1] splits
    cdef Automaton templates
    cdef int label
    cdef float class_cost

    def __cinit__(
        self,
        const float[:, ::1] emissions not None,
        const float[:, ::1] transitions not None,
        const int8_t[:, ::1] splits not None,
        Automaton templates not None,
        int label,
        float class_cost,
    ):
        cdef int count = splits.shape[0]
        if not (
            emissions.shape[1] == count > 0
            and transitions.shape[0] == transitions.shape[1] == splits.shape[1] == count + 1
            and np.max(splits) < count
        ):
            raise ValueError("a role model's tables do not fit its role set")
        self.emissions, self.transitions, self.splits = emissions, transitions, splits
        self.templates, self.label, self.class_cost = templates, label, class_cost


cdef int tag_roles(RoleTagger tagger, Workspace& work) except -1 nogil:
    cdef int count = tagger.splits.shape[0], length = work.tokens.size(), i, role
    work.emissions.resize(length * count)
    work.roles.resize(length)
    for i in range(length):
        for role in range(count):
            work.emissions[i * count + role] = tagger.emissions[work.tokens[i].word_class, role]
    return viterbi(
        work.emissions.data(),
        length,
        &tagger.transitions[0, 0],
        count,
        BEAM,
        work.scratch,
        work.roles.data(),
    )


cdef int split_straddling_tokens(
    RoleTagger tagger, WordGraph graph, Units units, Workspace& work
) except -1 nogil:
    """Copy the tokens to `work.pieces`, splitting off a character that one shares with a name."""
    cdef int count = tagger.splits.shape[0], i, role, tail, head, at
    cdef Node token
    work.pieces.clear()
    work.spelling.clear()
    for i in range(<int>work.tokens.size()):
        token, role = work.tokens[i], work.roles[i]
        tail = tagger.splits[role, work.spelling.back()] if i else ABSENT
        head = tagger.splits[role, count]
        if token.end - token.start < 2 or (tail < 0 and head < 0):
            work.pieces.push_back(token)
            work.spelling.push_back(role)
            continue
        at = token.start if tail >= 0 else token.end - 1
        if tail < 0:
            work.pieces.push_back(token)
            work.spelling.push_back(role)
        work.pieces.push_back(Node(at, at + 1, graph.class_of(&units.symbols[at], 1), ABSENT, 0))
        work.spelling.push_back(tail if tail >= 0 else head)
        if tail >= 0:
            work.pieces.push_back(token)
            work.spelling.push_back(role)
    return 0


cdef float name_cost(RoleTagger tagger, Workspace& work, int first, int last) noexcept nogil:
    """Return the cost of a run of pieces as a name, which is E8 as a negative logarithm.

    A token that is itself a name brings its own cost along.
    """
    cdef float cost = 0
    cdef int i
    for i in range(first, last):
        cost += tagger.emissions[work.pieces[i].word_class, work.spelling[i]] + work.pieces[i].cost
        if i > first:
            cost += tagger.transitions[work.spelling[i - 1], work.spelling[i]]
    return cost


cdef float word_cost(Workspace& work, int start, int end) noexcept nogil:
    """Return what the rough segmentation pays for a span, counting a straddling word in part."""
    cdef Lattice* lattice = &work.lattice
    return lattice.forward[end - lattice.start] - lattice.forward[start - lattice.start]


cdef int add_candidate(
    Candidate new, size_t first, vector[Candidate]& candidates
) except -1 nogil:
    cdef size_t i
    for i in range(first, candidates.size()):
        if (
            candidates[i].start == new.start
            and candidates[i].end == new.end
            and candidates[i].label == new.label
        ):
            if new.score > candidates[i].score:
                candidates[i] = new
            return 0
    candidates.push_back(new)
    return 0


@cython.final
cdef class RoleProposer(Proposer):
    """Proposes names by tagging the `paths` cheapest rough segmentations with roles.

    The compound taggers run over the names that the word taggers have found. `label_costs` holds
    the negative log frequency of each label.
    """

    cdef WordGraph graph
    cdef tuple word_taggers
    cdef tuple compound_taggers
    cdef vector[void*] word_pointers  # The same taggers, for use without the GIL
    cdef vector[void*] compound_pointers
    cdef const float[::1] label_costs
    cdef int paths

    def __cinit__(
        self,
        labels,
        WordGraph graph not None,
        word_taggers,
        compound_taggers,
        const float[::1] label_costs not None,
        int paths,
    ):
        self.labels, self.graph, self.label_costs = tuple(labels), graph, label_costs
        self.word_taggers, self.compound_taggers = tuple(word_taggers), tuple(compound_taggers)
        self.paths = paths
        cdef RoleTagger tagger
        if not (graph.label_count <= len(self.labels) == label_costs.shape[0] and paths > 0):
            raise ValueError("the lexicon and the labels do not fit each other")
        for tagger in self.word_taggers + self.compound_taggers:
            if not (
                tagger.emissions.shape[0] == graph.size + FIRST_NAME_CLASS + len(self.labels)
                and 0 <= tagger.label < len(self.labels)
            ):
                raise ValueError("a role model does not fit the lexicon")
        for tagger in self.word_taggers:
            self.word_pointers.push_back(<void*>tagger)
        for tagger in self.compound_taggers:
            self.compound_pointers.push_back(<void*>tagger)

    cdef int find(self, Units units, vector[Candidate]& candidates) except -1 nogil:
        cdef Workspace work
        cdef size_t sentence, first, i
        cdef int rank
        for sentence in range(1, units.bounds.size()):
            first = candidates.size()
            self.graph.add_words(
                units, units.bounds[sentence - 1], units.bounds[sentence], work.matches,
                work.lattice,
            )
            price_words(self.graph, work.lattice, ABSENT)
            for rank in range(rank_paths(work.lattice, self.paths)):
                trace_path(work.lattice, self.paths, rank, work.path)
                self.read_rough_tokens(work, rank)
                self.add_listed_names(units, work, first, candidates)
                for i in range(self.word_pointers.size()):
                    self.recognize(<RoleTagger>self.word_pointers[i], units, work, first, candidates)
            if not self.compound_pointers.empty():
                self.read_tokens_with_names(work, first, candidates)
                for i in range(self.compound_pointers.size()):
                    self.recognize(
                        <RoleTagger>self.compound_pointers[i], units, work, first, candidates
                    )
            sort_by_start(candidates, first)
        return 0

    cdef int read_rough_tokens(self, Workspace& work, int rank) except -1 nogil:
        cdef Node node
        cdef int index
        cdef double share
        work.tokens.clear()
        if rank == 0:
            work.lattice.forward.assign(1, 0)
        for index in work.path:
            node = work.lattice.nodes[index]
            work.tokens.push_back(Node(node.start, node.end, node.word_class, ABSENT, 0))
            if rank == 0:
                share = node.cost / (node.end - node.start)
                for _ in range(node.start, node.end):
                    work.lattice.forward.push_back(work.lattice.forward.back() + share)
        return 0

    cdef int add_listed_names(
        self, Units units, Workspace& work, size_t first, vector[Candidate]& candidates
    ) except -1 nogil:
        cdef Node token
        cdef int label
        cdef float cost
        for token in work.tokens:
            if token.word_class >= self.graph.size:
                continue
            label = self.graph.labels[token.word_class]
            if label != ABSENT and admits_name(units, token.start, token.end):
                cost = self.graph.costs[token.word_class]
                # Being listed is worth odds of about 20 to 1.
                add_candidate(
                    Candidate(
                        token.start,
                        token.end,
                        label,
                        cost - self.label_costs[label],
                        odds_to_score(3 + word_cost(work, token.start, token.end) - cost),
                    ),
                    first,
                    candidates,
                )
        return 0

    cdef int recognize(
        self,
        RoleTagger tagger,
        Units units,
        Workspace& work,
        size_t first,
        vector[Candidate]& candidates,
    ) except -1 nogil:
        tag_roles(tagger, work)
        split_straddling_tokens(tagger, self.graph, units, work)
        cdef int i = 0, length = work.pieces.size(), start, end
        cdef float cost, score
        cdef Match match
        while i < length:
            match = longest_match(tagger.templates, work.spelling.data(), i, length)
            if match.entry != ABSENT:
                start, end = work.pieces[i].start, work.pieces[match.end - 1].end
                cost = name_cost(tagger, work, i, match.end)
                if isfinite(cost) and start < end and admits_name(units, start, end):
                    score = odds_to_score(word_cost(work, start, end) - cost - tagger.class_cost)
                    add_candidate(
                        Candidate(start, end, tagger.label, cost, score), first, candidates
                    )
            i = max(i + 1, match.end)
        return 0

    cdef int read_tokens_with_names(
        self, Workspace& work, size_t first, vector[Candidate]& candidates
    ) except -1 nogil:
        """Segment again with the names found so far, each as one token of its label's class."""
        cdef int name_class = self.graph.size + FIRST_NAME_CLASS, index, label
        cdef Candidate one
        cdef Node node
        for index in range(first, candidates.size()):
            one = candidates[index]
            insert_node(
                work.lattice,
                Node(
                    one.start,
                    one.end,
                    name_class + one.label,
                    index,
                    one.cost + self.label_costs[one.label],
                ),
            )
        rank_paths(work.lattice, 1)
        trace_path(work.lattice, 1, 0, work.path)
        work.tokens.clear()
        for index in work.path:
            node = work.lattice.nodes[index]
            if node.word_class < self.graph.size and self.graph.labels[node.word_class] != ABSENT:
                node.word_class = name_class + self.graph.labels[node.word_class]
            label = node.word_class - name_class
            node.cost = node.cost - self.label_costs[label] if label >= 0 else 0
            work.tokens.push_back(node)
        return 0


cdef inline float odds_to_score(float log_odds) noexcept nogil:
    return 1 / (1 + exp(-log_odds))
