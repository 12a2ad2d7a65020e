"""Candidates from a conditional random field, and from the recognizers of dates and amounts."""

cimport cython
from libc.math cimport expf, logf
from libcpp.vector cimport vector

from .automaton cimport Automaton, longest_match
from .machine cimport scratch
from .span_chain cimport Reading, SpanChain, word_ends, word_starts
from .stages cimport Candidate, Proposer, log_odds, sort_by_start
from .trie cimport ABSENT, Match
from .units cimport Units, admits_name

cdef float LOWEST_PROBABILITY = 0.005


@cython.final
cdef class ChainProposer(Proposer):
    cdef SpanChain chain
    cdef Automaton recognizers
    cdef float slope
    cdef float intercept

    def __cinit__(
        self, labels, SpanChain chain not None, Automaton recognizers, float slope, float intercept
    ):
        self.labels, self.chain, self.recognizers = tuple(labels), chain, recognizers
        self.slope, self.intercept, self.lexicon = slope, intercept, chain.lexicon
        if len(self.labels) != chain.groups - 1 + (recognizers.patterns if recognizers else 0):
            raise ValueError("the labels do not fit the weights")
        if not (0 < slope < 5 and -10 < intercept < 10):
            raise ValueError("the calibration is out of range")

    cdef int find(self, Units units, vector[Candidate]& candidates) except -1 nogil:
        cdef Reading* reading = scratch[Reading]()
        cdef size_t sentence, first, i
        cdef Candidate* one
        for sentence in range(1, units.bounds.size()):
            if not self.chain.read(units, sentence, reading[0]):
                continue
            first = candidates.size()
            self.chain.add_spans(reading[0], 1, LOWEST_PROBABILITY, candidates)
            for i in range(first, candidates.size()):
                one = &candidates[i]
                one.label -= 1
                one.score = 1 / (1 + expf(-self.slope * log_odds(one.score) - self.intercept))
            if self.recognizers is not None:
                self.recognize(units, reading[0], candidates)
                sort_by_start(candidates, first)
            # A decider reads the score back from the cost, so both must round alike.
            for i in range(first, candidates.size()):
                candidates[i].cost = -logf(candidates[i].score)
                candidates[i].score = expf(-candidates[i].cost)
        return 0

    cdef int recognize(
        self, Units units, Reading& reading, vector[Candidate]& candidates
    ) except -1 nogil:
        """Add the longest matches whose edges are likely edges of ordinary words."""
        cdef int start = reading.start, limit
        cdef float score
        cdef Match match
        while start < reading.end:
            limit, start = reading.end, start + 1
            while True:
                match = longest_match(self.recognizers, units.symbols.data(), start - 1, limit)
                if match.entry == ABSENT:
                    break
                score = min(1, word_starts(reading, match.start), word_ends(reading, match.end - 1))
                if score > 0.5 and admits_name(units, match.start, match.end):
                    candidates.push_back(
                        Candidate(match.start, match.end, self.chain.groups - 1 + match.entry, 0, score)
                    )
                    start = match.end
                    break
                limit = match.end - 1 if word_starts(reading, match.start) > 0.5 else match.start
        return 0
