"""Weighs every sense of every term, and names the relative that speaks most for the best."""

cimport cython
from libc.math cimport INFINITY, sqrtf
from libc.stdint cimport int16_t, uint8_t
from libcpp.vector cimport vector

from ..core.linear cimport Linear
from ..core.machine cimport fetch, grow, scratch
from .collocations cimport COLUMNS
from .relatives cimport Memo, Relatives, dot, widen
from .sense_features cimport COSINES, FEATURES, Discourse, SenseFeatures

cdef enum:
    # After the features' weights come that of the collocations, and that of the other mentions.
    WEIGHTS = FEATURES + 2
    BATCH = 32

# A sense that is this much rarer than the first, as a logarithm, all but never wins.
cdef float BEAM = 4

cdef struct Workspace:
    Discourse text
    # By sense, and all zero between calls
    vector[float] totals
    vector[int] mentions
    # By row of the discourse
    vector[float] evidence
    vector[int] blocks
    vector[int16_t] scores


cdef int select_relative(Relatives relatives, Discourse& text, int at, int synset) noexcept:
    """Return the entry of the synset's relative that best fits the context of term `at`.

    If the synset has no other relative, return the term's own entry.
    """
    cdef int width = relatives.width, best = text.terms[at].entry, i, entry, row
    cdef const Memo* memo = &relatives.memos[synset]
    cdef float score, highest = -INFINITY
    for i in range(memo.first, memo.end):
        row = relatives.rows[relatives.relatives[i].entry]
        fetch(&relatives.vectors[row, 0], width)
    for i in range(memo.first, memo.end):
        entry = relatives.relatives[i].entry
        row = relatives.rows[entry]
        widen(&relatives.vectors[row, 0], width, text.widened.data())
        score = dot(text.widened.data(), text.topics.data() + at * width, width)
        score *= relatives.scales[row] * relatives.weights[entry]
        score *= sqrtf(relatives.relatives[i].weight)
        if score > highest and entry != text.terms[at].entry:
            best, highest = entry, score
    return best


@cython.final
cdef class SenseScorer:
    """Chooses senses by a weighted sum of the features that `source` computes.

    Each part of speech has a row of `weights`: those of the features, then that of `linear`'s score
    for the collocations, and then that of the evidence at the word's other mentions.
    """

    cdef SenseFeatures source
    cdef const float[:, ::1] weights
    cdef Linear linear

    def __cinit__(self, SenseFeatures source not None, weights not None, Linear linear not None):
        self.source, self.weights, self.linear = source, weights, linear
        if not (
            weights.shape == (5, WEIGHTS)
            and linear.index.columns == COLUMNS
            and linear.index.width == 1
        ):
            raise ValueError("the weights do not fit the features of senses")

    cdef int relative(self, Discourse& text, int at, int sense) noexcept:
        return select_relative(self.source.relatives, text, at, self.source.traits[sense, 0])

    def choose(self, terms, int first, int end, list weighed=None):
        """Return `(term, sense, relative)` for each term that WordNet has.

        The terms from `first` to before `end` are read as one discourse. The relative is the entry
        that speaks most for the sense. If `weighed` is a list, every sense that was scored is added
        to it likewise, with its score as a fourth item.
        """
        cdef Workspace* work = scratch[Workspace]()
        cdef Discourse* text = &work.text
        self.source.read(terms, first, end, text[0])
        self.source.gather(text[0], BEAM)
        cdef const uint8_t[::1] parts = terms.parts
        cdef int rows = text.senses.size(), row, i, sense, at, entry
        cdef const int16_t* collocations = NULL
        cdef const float* weights
        cdef const float* features
        cdef float score, highest, others
        grow(work.evidence, rows)
        grow(work.totals, self.source.traits.shape[0])
        grow(work.mentions, self.source.traits.shape[0])
        for row in range(rows):
            weights, score = &self.weights[parts[first + text.owners[row]], 0], 0
            for i in range(COSINES, FEATURES):
                score += weights[i] * text.features[row * FEATURES + i]
            work.evidence[row] = score
            work.totals[text.senses[row]] += score
            work.mentions[text.senses[row]] += 1
        cdef vector[int] chosen = vector[int](text.terms.size(), -1)
        highest = 0
        for row in range(rows):
            # In batches, or what the lookups prefetch would be gone before they use it.
            if row % BATCH == 0:
                collocations = self.linear.score(
                    &text.keys[row * COLUMNS], min(BATCH, rows - row), work.blocks, work.scores
                )
            sense, at = text.senses[row], text.owners[row]
            weights, features = &self.weights[parts[first + at], 0], &text.features[row * FEATURES]
            others = (work.totals[sense] - work.evidence[row]) / work.mentions[sense]
            score = work.evidence[row] + weights[FEATURES + 1] * others
            score += weights[FEATURES] * self.linear.scale * collocations[row % BATCH]
            for i in range(COSINES):
                score += weights[i] * features[i]
            if weighed is not None:
                weighed.append((first + at, sense, self.relative(text[0], at, sense), score))
            if chosen[at] < 0 or score > highest:
                chosen[at], highest = sense, score
        for sense in text.senses:
            work.totals[sense], work.mentions[sense] = 0, 0
        cdef vector[int] relatives = vector[int](text.terms.size(), -1)
        for i in range(<int>text.terms.size()):
            entry = text.terms[i].entry
            if entry >= 0:
                chosen[i] = chosen[i] if chosen[i] >= 0 else self.source.sense_starts[entry]
                relatives[i] = self.relative(text[0], i, chosen[i])
        return [
            (first + i, chosen[i], relatives[i]) for i in range(<int>chosen.size()) if chosen[i] >= 0
        ]
