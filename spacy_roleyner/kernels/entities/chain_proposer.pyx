"""Candidates from a conditional random field, and from the recognizers of dates and amounts."""

cimport cython
from libc.math cimport expf, logf
from libc.stdint cimport uint32_t
from libcpp.vector cimport vector

from ..core.machine cimport scratch
from ..core.trie cimport ABSENT
from ..text.units cimport Units, admits_name
from .candidates cimport Candidate, Proposer, log_odds, sort_by_start
from .mentions cimport Mention, compare_mentions
from .recognizer cimport Recognized, Recognizer, read_shapes
from .span_chain cimport ALONE, FIRST, PLACES, Reading, SpanChain, state_share, word_ends, word_starts

import numpy as np

cdef float LOWEST_PROBABILITY = 0.005


cdef void drop_inside(
    vector[Candidate]& candidates, size_t first, int start, int end
) noexcept nogil:
    cdef size_t i, kept = first
    for i in range(first, candidates.size()):
        if candidates[i].start < start or end < candidates[i].end:
            candidates[kept] = candidates[i]
            kept += 1
    candidates.erase(candidates.begin() + kept, candidates.end())


@cython.final
cdef class ChainProposer(Proposer):
    """Proposes the spans that a `SpanChain` finds likely, and the matches of `recognizers`.

    `labels` are the chain's and then the recognizers'. The chain's log-odds are calibrated by
    `slope` and `intercept`, and `repeat` is added to those of a name that has another, likely
    mention in the text.
    """

    cdef SpanChain chain
    cdef Recognizer recognizers
    cdef float slope
    cdef float intercept
    cdef float repeat

    def __cinit__(
        self,
        labels,
        SpanChain chain not None,
        Recognizer recognizers,
        float slope,
        float intercept,
        float repeat=0,
    ):
        self.labels, self.chain, self.recognizers = tuple(labels), chain, recognizers
        self.slope, self.intercept, self.repeat = slope, intercept, repeat
        self.lexicon = chain.evidence.lexicon
        if len(self.labels) != chain.groups - 1 + (len(recognizers.labels) if recognizers else 0):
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
                self.recognize(units, reading[0], first, candidates)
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
        self, Units units, Reading& reading, size_t first, vector[Candidate]& candidates
    ) except -1 nogil:
        """Add the longest matches whose edges are likely edges of ordinary words, or that are sure.

        The sentence's candidates start at `first`. Those inside a sure match are dropped.
        """
        cdef vector[uint32_t]* shapes = scratch[vector[uint32_t]]()
        cdef int at = 0, limit, start, end
        cdef float score
        cdef Recognized match
        read_shapes(units, reading.start, reading.end, shapes[0])
        while at < reading.end - reading.start:
            limit, at = shapes.size(), at + 1
            while True:
                match = self.recognizers.match(shapes.data(), at - 1, limit)
                if match.label == ABSENT:
                    at = max(at, match.end)
                    break
                start, end = reading.start + match.start, min(reading.start + match.end, reading.end)
                score = min(1, word_starts(reading, start), word_ends(reading, end - 1))
                if (score > 0.5 or match.is_sure) and admits_name(units, start, end):
                    if match.is_sure:
                        score = 1
                        drop_inside(candidates, first, start, end)
                    candidates.push_back(
                        Candidate(start, end, self.chain.groups - 1 + match.label, 0, score)
                    )
                    at = match.end
                    break
                limit = match.end - 1 if word_starts(reading, start) > 0.5 else at - 1
        return 0

    def edges(self, Units units not None):
        """Return for each character offset the chance that a word or a name has an edge there."""
        cdef Reading* reading = scratch[Reading]()
        cdef size_t sentence
        cdef int i, base
        cdef float chance
        result = np.zeros(units.length + 1, np.float32)
        cdef float[::1] chances = result
        with nogil:
            units.scan()
            for sentence in range(1, units.bounds.size()):
                if not self.chain.read(units, sentence, reading[0]):
                    continue
                for i in range(reading.start, reading.end):
                    chance = 0
                    for base in range(self.chain.groups):
                        chance += state_share(reading[0], i, base * PLACES + FIRST)
                        chance += state_share(reading[0], i, base * PLACES + ALONE)
                    chances[units.items[i].start] = chance
                    if i > reading.start:
                        chances[units.items[i - 1].end] = chance
                chances[units.items[reading.end - 1].end] = 1
        return result

    def look_up(self, Units word not None):
        """Return the lexicon's packed fields for a word, or -1 if it has none."""
        word.scan()
        return self.lexicon.find(word.symbols.data(), word.count)
