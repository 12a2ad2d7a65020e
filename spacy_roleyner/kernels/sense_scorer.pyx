"""Weighs every sense of every term, and names the relative that speaks most for the best."""

cimport cython
from libc.math cimport INFINITY, sqrtf
from libc.stdint cimport int16_t, uint8_t, uint32_t
from libcpp.vector cimport vector

from .collocations cimport CLUES, COLUMNS, Term, Traits, read_clues, read_term, sense_keys
from .linear cimport Linear
from .machine cimport grow, prefetch, scratch
from .relatives cimport GROUPS, DEFINITION, NEIGHBOURS, SYNONYMS, VIEWS, Memo, Relative, Relatives
from .relatives cimport dot, inner, widen

import numpy as np

from .relatives import LENGTH

cdef enum Context:
    NEARBY
    SENTENCE
    PASSAGE
    DISCOURSE
    WORD_ITSELF
    CONTEXTS

cdef enum:
    # The columns of a sense's features
    PRIORS = 3
    CAPITALS = PRIORS
    COSINES = CAPITALS + 2
    MENTIONS = COSINES + VIEWS * CONTEXTS
    FEATURES = MENTIONS + 6
    # The weights go on with that of the collocations, and that of the word's other mentions.
    WEIGHTS = FEATURES + 2

    CAPITALIZED = 2
    BATCH = 32
    NEARBY_REACH = 3
    SENTENCE_REACH = 20
    CONTEXT_LENGTH = 4096  # In 16-bit steps

LAYOUT = {"priors": PRIORS, "cosines": COSINES, "mentions": MENTIONS, "features": FEATURES}

# A sense that is this much rarer than the first, as a logarithm, all but never wins.
cdef float BEAM = 4
cdef float WORD_DECAY = 0.9, SENTENCE_DECAY = 0.6
cdef float COSINE = 5.0 / LENGTH / CONTEXT_LENGTH  # Five times, to be of a size with the others

cdef struct Workspace:
    vector[Term] terms
    vector[float] words  # A weighted vector for each term
    vector[float] passages  # One for each sentence, and then the discourse
    vector[float] sums
    vector[int16_t] contexts
    vector[int16_t] widened
    vector[int16_t] topics  # One for each term
    # By entry, and all zero between calls
    vector[float] in_discourse
    vector[float] in_sentence
    # By sense, and all zero between calls
    vector[float] totals
    vector[int] mentions
    # A row for each sense of each term that has several
    vector[int] owners
    vector[int] senses
    vector[float] features
    vector[uint32_t] keys
    vector[float] evidence
    vector[int] blocks
    vector[int16_t] scores


cdef inline void add(const float* source, float scale, int width, float* target) noexcept nogil:
    cdef int i
    for i in range(width):
        target[i] += scale * source[i]


cdef inline void narrow(const float* source, int width, int16_t* target) noexcept nogil:
    cdef float scale = CONTEXT_LENGTH / (sqrtf(inner(source, source, width)) + <float>1e-3)
    cdef int i
    for i in range(width):
        target[i] = <int>(source[i] * scale)


cdef inline void find_cosines(
    const int16_t* own, const int16_t* contexts, int width, float* cosines
) noexcept nogil:
    """One loop for all five contexts reads `own` once."""
    cdef int a = 0, b = 0, c = 0, d = 0, e = 0
    cdef Py_ssize_t i, stride = width
    for i in range(stride):
        a += own[i] * contexts[i]
        b += own[i] * contexts[stride + i]
        c += own[i] * contexts[2 * stride + i]
        d += own[i] * contexts[3 * stride + i]
        e += own[i] * contexts[4 * stride + i]
    cosines[0], cosines[1], cosines[2] = COSINE * a, COSINE * b, COSINE * c
    cosines[3], cosines[4] = COSINE * d, COSINE * e


cdef inline void fetch(const void* start, size_t size) noexcept nogil:
    cdef size_t line
    for line in range((size + 63) // 64):
        prefetch(<const char*>start + 64 * line)


cdef inline float presence(float weight) noexcept nogil:
    """How much a mention of a word says. A common word's says next to nothing."""
    return weight * sqrtf(weight)


@cython.final
cdef class SenseScorer:
    cdef Relatives relatives
    cdef const int[::1] sense_starts
    cdef const int[:, ::1] traits
    cdef const float[:, ::1] priors
    cdef const float[:, ::1] weights
    cdef Linear linear

    def __cinit__(
        self,
        Relatives relatives not None,
        sense_starts not None,
        traits not None,
        priors not None,
        weights not None,
        Linear linear not None,
    ):
        self.relatives, self.sense_starts, self.traits = relatives, sense_starts, traits
        self.priors, self.weights, self.linear = priors, weights, linear
        if not (
            len(sense_starts) == relatives.entries + 1
            and sense_starts[0] == 0 < np.diff(sense_starts).min()
            and traits.shape == (sense_starts[relatives.entries], 5)
            and 0 <= traits[:, 0].min() <= traits[:, 0].max() < relatives.synsets
            and priors.shape == (len(traits), PRIORS)
            and weights.shape == (5, WEIGHTS)
            and linear.index.columns == COLUMNS
            and linear.index.width == 1
        ):
            raise ValueError("the weights do not fit the senses of WordNet")

    cdef int read(self, terms, int first, int end, Workspace& work) except -1:
        """Fill the workspace for a stretch of the terms, which is taken as one discourse."""
        text = terms.text
        cdef list forms = text.forms, lemmas = text.lemmas
        cdef const int[::1] starts = terms.starts, entries = terms.entries
        cdef const uint8_t[::1] parts = terms.parts
        cdef bytes opens = text.starts, capitals = text.capitals
        cdef int i, at, entry, kind, sentence = 0
        if not 0 <= first <= end <= min(entries.shape[0], parts.shape[0], starts.shape[0]):
            raise ValueError("The stretch lies outside the terms.")
        work.terms.clear()
        for i in range(first, end):
            at, entry, kind = starts[i], entries[i], 0
            if not (
                0 <= at < min(len(forms), len(lemmas), len(opens), len(capitals))
                and entry < self.relatives.entries
                and parts[i] < 5
            ):
                raise ValueError("A term is no word of the text, or no entry of this WordNet.")
            if entry >= 0:
                kind = self.traits[self.sense_starts[entry], 3] + 1
                self.relatives.prepare(self.traits[self.sense_starts[entry], 0])
            sentence += opens[at] and i > first
            work.terms.push_back(
                read_term(forms[at], lemmas[at], entry, parts[i], kind, capitals[at])
            )
            work.terms.back().sentence = sentence
        return 0

    cdef void sum_passages(self, Workspace& work, int sentences) noexcept:
        cdef int width = self.relatives.width, i
        cdef float* passages = work.passages.data()
        cdef float* word
        for i in range(<int>work.terms.size()):
            if work.terms[i].entry >= 0:
                word = work.words.data() + i * width
                self.relatives.add_word(work.terms[i].entry, 1, word)
                add(word, 1, width, passages + work.terms[i].sentence * width)
        for i in range(sentences):
            add(passages + i * width, 1, width, passages + sentences * width)
        # Smoothing each way in turn weighs a sentence by its distance.
        for i in range(1, sentences):
            add(passages + (i - 1) * width, SENTENCE_DECAY, width, passages + i * width)
        for i in range(sentences - 1, 0, -1):
            add(passages + i * width, SENTENCE_DECAY, width, passages + (i - 1) * width)

    cdef void find_contexts(self, Workspace& work, int at) noexcept:
        cdef int width = self.relatives.width, count = work.terms.size(), i, other, kind
        cdef const Term* terms = work.terms.data()
        cdef const float* own = work.words.data() + at * width
        cdef const float* source
        cdef float* sums = work.sums.data()
        cdef float weight = 1, squares = inner(own, own, width)
        for i in range(CONTEXTS * width):
            sums[i] = 0
        for i in range(1, SENTENCE_REACH + 1):
            weight *= WORD_DECAY
            for other in (at - i, at + i):
                if 0 <= other < count and terms[other].sentence == terms[at].sentence:
                    if terms[other].entry >= 0 and terms[other].entry != terms[at].entry:
                        source = work.words.data() + other * width
                        add(source, weight, width, sums + <int>SENTENCE * width)
            if i == NEARBY_REACH:
                add(sums + <int>SENTENCE * width, 1, width, sums + <int>NEARBY * width)
        for kind in (PASSAGE, DISCOURSE):
            other = terms[at].sentence if kind == PASSAGE else terms[count - 1].sentence + 1
            source = work.passages.data() + other * width
            add(source, 1, width, sums + kind * width)
            # The word's own mentions say nothing of its sense.
            if squares:
                add(own, -inner(own, source, width) / squares, width, sums + kind * width)
        add(own, 1, width, sums + <int>WORD_ITSELF * width)
        for kind in range(CONTEXTS):
            narrow(sums + kind * width, width, work.contexts.data() + kind * width)

    cdef void describe_sense(self, Workspace& work, int at, int sense, float* row) noexcept:
        cdef int width = self.relatives.width, i, kind
        cdef const Term* term = &work.terms[at]
        cdef const Memo* memo = &self.relatives.memos[self.traits[sense, 0]]
        cdef int16_t* widened = work.widened.data()
        cdef bint opens = at == 0 or work.terms[at - 1].sentence != term.sentence
        cdef bint is_name = self.traits[sense, 4] & CAPITALIZED
        cdef float[2 * GROUPS] mentions
        cdef Relative relative
        cdef const float* in_discourse = work.in_discourse.data()
        for i in range(PRIORS):
            row[i] = self.priors[sense, i]
        row[CAPITALS] = is_name and term.is_capitalized and not opens
        row[CAPITALS + 1] = is_name and not term.is_capitalized
        for i in range(2 * GROUPS):
            mentions[i] = 0
        for i in range(memo.first, memo.end):
            relative = self.relatives.relatives[i]
            if in_discourse[relative.entry] and relative.entry != term.entry:
                mentions[2 * relative.group] += relative.weight * work.in_sentence[relative.entry]
                mentions[2 * relative.group + 1] += relative.weight * sqrtf(
                    min(in_discourse[relative.entry], <float>2)
                )
        row += COSINES
        for i in range(VIEWS):
            for kind in range(CONTEXTS):
                row[kind] = 0
            if memo.vectors[i]:
                widen(&self.relatives.worked_out[memo.vectors[i], 0], width, widened)
                find_cosines(widened, work.contexts.data(), width, row)
            row += CONTEXTS
        for kind in (SYNONYMS, DEFINITION, NEIGHBOURS):
            for i in range(2):
                row[i] = 6 * mentions[2 * kind + i] / (2 + 3 * mentions[2 * kind + i])
            row += 2

    cdef void fetch_sense(self, int sense) noexcept:
        cdef const Memo* memo = &self.relatives.memos[self.traits[sense, 0]]
        cdef int i
        for i in range(VIEWS):
            fetch(&self.relatives.worked_out[memo.vectors[i], 0], self.relatives.width)
        fetch(self.relatives.relatives.data() + memo.first, sizeof(Relative) * (memo.end - memo.first))

    cdef void mark_sentence(self, Workspace& work, int at, float value) noexcept:
        cdef int i, entry
        for i in range(at, <int>work.terms.size()):
            if work.terms[i].sentence != work.terms[at].sentence:
                break
            entry = work.terms[i].entry
            if entry >= 0:
                work.in_sentence[entry] = value * presence(self.relatives.weights[entry])

    cdef int list_senses(self, Workspace& work, float beam) except -1:
        """Those of each term that has several, but for any whose prior trails by `beam`."""
        cdef int i, entry, first, sense
        work.owners.clear()
        work.senses.clear()
        for i in range(<int>work.terms.size()):
            entry = work.terms[i].entry
            first = self.sense_starts[entry] if entry >= 0 else 0
            if entry >= 0 and self.sense_starts[entry + 1] > first + 1:
                for sense in range(first, self.sense_starts[entry + 1]):
                    if self.priors[first, 0] - self.priors[sense, 0] < beam:
                        self.relatives.prepare(self.traits[sense, 0])
                        work.owners.push_back(i)
                        work.senses.push_back(sense)
        return 0

    cdef int gather(self, Workspace& work, float beam) except -1:
        """The features and keys of each sense."""
        cdef int width = self.relatives.width, count = work.terms.size(), i, j, sense, opening = 0
        cdef int sentences = work.terms.back().sentence + 1 if count else 0, entry, row = 0
        cdef uint32_t[CLUES] clues
        cdef const int* traits
        self.list_senses(work, beam)
        work.words.assign(count * width, 0)
        work.passages.assign((sentences + 1) * width, 0)
        grow(work.sums, CONTEXTS * width)
        grow(work.contexts, CONTEXTS * width)
        grow(work.widened, width)
        grow(work.topics, count * width)
        grow(work.in_discourse, self.relatives.entries)
        grow(work.in_sentence, self.relatives.entries)
        grow(work.features, work.senses.size() * FEATURES + 1)
        grow(work.keys, work.senses.size() * COLUMNS + 1)
        self.sum_passages(work, sentences)
        for i in range(count):
            entry = work.terms[i].entry
            if entry >= 0:
                work.in_discourse[entry] += 0.3 * presence(self.relatives.weights[entry]) ** 2
        for i in range(count):
            if i == 0 or work.terms[i].sentence != work.terms[opening].sentence:
                self.mark_sentence(work, opening, 0)
                self.mark_sentence(work, i, 1)
                opening = i
            if work.terms[i].entry < 0:
                continue
            self.find_contexts(work, i)
            for j in range(width):
                work.topics[i * width + j] = (
                    work.contexts[<int>SENTENCE * width + j] + work.contexts[<int>PASSAGE * width + j]
                )
            read_clues(work.terms.data(), count, i, clues)
            while row < <int>work.senses.size() and work.owners[row] == i:
                sense = work.senses[row]
                self.fetch_sense(work.senses[min(row + 2, <int>work.senses.size() - 1)])
                traits = &self.traits[sense, 0]
                self.describe_sense(work, i, sense, work.features.data() + row * FEATURES)
                sense_keys(
                    Traits(sense, traits[0], traits[1], traits[3], traits[2]),
                    clues,
                    work.keys.data() + row * COLUMNS,
                )
                row += 1
        for i in range(count):
            if work.terms[i].entry >= 0:
                work.in_discourse[work.terms[i].entry] = work.in_sentence[work.terms[i].entry] = 0
        return 0

    cdef int select_relative(self, Workspace& work, int at, int sense) noexcept:
        """The relative that fits the context best, or else the word itself."""
        cdef int width = self.relatives.width, best = work.terms[at].entry, i, entry, row
        cdef const Memo* memo = &self.relatives.memos[self.traits[sense, 0]]
        cdef float score, highest = -INFINITY
        for i in range(memo.first, memo.end):
            row = self.relatives.rows[self.relatives.relatives[i].entry]
            fetch(&self.relatives.vectors[row, 0], width)
        for i in range(memo.first, memo.end):
            entry = self.relatives.relatives[i].entry
            row = self.relatives.rows[entry]
            widen(&self.relatives.vectors[row, 0], width, work.widened.data())
            score = dot(work.widened.data(), work.topics.data() + at * width, width)
            score *= self.relatives.scales[row] * self.relatives.weights[entry]
            score *= sqrtf(self.relatives.relatives[i].weight)
            if score > highest and entry != work.terms[at].entry:
                best, highest = entry, score
        return best

    def describe(self, terms, int first, int end):
        cdef Workspace* work = scratch[Workspace]()
        self.read(terms, first, end, work[0])
        self.gather(work[0], INFINITY)
        cdef Py_ssize_t rows = work.senses.size()
        features = (<char*>work.features.data())[: rows * FEATURES * sizeof(float)]
        keys = (<char*>work.keys.data())[: rows * COLUMNS * sizeof(uint32_t)]
        return (
            np.array(work.owners, dtype=np.int32) + first,
            np.array(work.senses, dtype=np.int32),
            np.frombuffer(features, np.float32).reshape(-1, FEATURES),
            np.frombuffer(keys, np.uint32).reshape(-1, COLUMNS),
        )

    def choose(self, terms, int first, int end, list weighed=None):
        cdef Workspace* work = scratch[Workspace]()
        self.read(terms, first, end, work[0])
        self.gather(work[0], BEAM)
        cdef const uint8_t[::1] parts = terms.parts
        cdef int rows = work.senses.size(), row, i, sense, at, entry
        cdef const int16_t* collocations = NULL
        cdef const float* weights
        cdef const float* features
        cdef float score, highest, others
        grow(work.evidence, rows)
        grow(work.totals, self.traits.shape[0])
        grow(work.mentions, self.traits.shape[0])
        for row in range(rows):
            weights, score = &self.weights[parts[first + work.owners[row]], 0], 0
            for i in range(COSINES, FEATURES):
                score += weights[i] * work.features[row * FEATURES + i]
            work.evidence[row] = score
            work.totals[work.senses[row]] += score
            work.mentions[work.senses[row]] += 1
        cdef vector[int] chosen = vector[int](work.terms.size(), -1)
        highest = 0
        for row in range(rows):
            # In batches, or what the lookups prefetch would be gone before they use it.
            if row % BATCH == 0:
                collocations = self.linear.score(
                    &work.keys[row * COLUMNS], min(BATCH, rows - row), work.blocks, work.scores
                )
            sense, at = work.senses[row], work.owners[row]
            weights, features = &self.weights[parts[first + at], 0], &work.features[row * FEATURES]
            others = (work.totals[sense] - work.evidence[row]) / work.mentions[sense]
            score = work.evidence[row] + weights[FEATURES + 1] * others
            score += weights[FEATURES] * self.linear.scale * collocations[row % BATCH]
            for i in range(COSINES):
                score += weights[i] * features[i]
            if weighed is not None:
                weighed.append((first + at, sense, self.select_relative(work[0], at, sense), score))
            if chosen[at] < 0 or score > highest:
                chosen[at], highest = sense, score
        for sense in work.senses:
            work.totals[sense], work.mentions[sense] = 0, 0
        cdef vector[int] relatives = vector[int](work.terms.size(), -1)
        for i in range(<int>work.terms.size()):
            entry = work.terms[i].entry
            if entry >= 0:
                chosen[i] = chosen[i] if chosen[i] >= 0 else self.sense_starts[entry]
                relatives[i] = self.select_relative(work[0], i, chosen[i])
        return [
            (first + i, chosen[i], relatives[i]) for i in range(<int>chosen.size()) if chosen[i] >= 0
        ]
