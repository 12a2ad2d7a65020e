"""Candidates from a conditional random field, and from the recognizers of dates and amounts."""

cimport cython
from libc.math cimport expf, logf
from libcpp.vector cimport vector

from ..core.automaton cimport Automaton, longest_match
from ..core.machine cimport scratch
from ..core.trie cimport ABSENT, Match
from ..text.units cimport Units, admits_name
from .candidates cimport Candidate, Proposer, log_odds, sort_by_start
from .mentions cimport Mention, compare_mentions
from .span_chain cimport Reading, SpanChain, word_ends, word_starts

cdef float LOWEST_PROBABILITY = 0.005


@cython.final
cdef class ChainProposer(Proposer):
    """Proposes the spans that a `SpanChain` finds likely, and the matches of `recognizers`.

    `labels` are the chain's and then the recognizers'. The chain's log-odds are calibrated by
    `slope` and `intercept`, and `repeat` is added to those of a name that has another, likely
    mention in the text.
    """

    cdef SpanChain chain
    cdef Automaton recognizers
    cdef float slope
    cdef float intercept
    cdef float repeat

    def __cinit__(
        self,
        labels,
        SpanChain chain not None,
        Automaton recognizers,
        float slope,
        float intercept,
        float repeat=0,
    ):
        self.labels, self.chain, self.recognizers = tuple(labels), chain, recognizers
        self.slope, self.intercept, self.repeat = slope, intercept, repeat
        self.lexicon = chain.evidence.lexicon
        if len(self.labels) != chain.groups - 1 + (recognizers.patterns if recognizers else 0):
            raise ValueError("the labels do not fit the weights")
        if not (0 < slope < 5 and -10 < intercept < 10 and -10 < repeat < 10):
            raise ValueError("the calibration is out of range")

    cdef int find(self, Units units, vector[Candidate]& candidates) except -1 nogil:
        cdef Reading* reading = scratch[Reading]()
        cdef size_t sentence, first, i
        for sentence in range(1, units.bounds.size()):
            if not self.chain.read(units, sentence, reading[0]):
                continue
            first = candidates.size()
            self.chain.add_spans(reading[0], 1, LOWEST_PROBABILITY, candidates)
            for i in range(first, candidates.size()):
                candidates[i].label -= 1
            if self.recognizers is not None:
                self.recognize(units, reading[0], candidates)
                sort_by_start(candidates, first)
        return self.calibrate(units, candidates)

    cdef int calibrate(self, Units units, vector[Candidate]& candidates) except -1 nogil:
        cdef vector[Mention] mentions
        cdef Candidate* one
        cdef size_t i
        cdef float odds
        if self.repeat:
            compare_mentions(units, candidates, mentions)
        for i in range(candidates.size()):
            one = &candidates[i]
            if one.label < self.chain.groups - 1:
                odds = self.slope * log_odds(one.score) + self.intercept
                if self.repeat and mentions[i].same > 1 and one.end - one.start > 1:
                    odds += self.repeat
                one.score = 1 / (1 + expf(-odds))
            # A decider reads the score back from the cost, so both must round alike.
            one.cost = -logf(one.score)
            one.score = expf(-one.cost)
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
