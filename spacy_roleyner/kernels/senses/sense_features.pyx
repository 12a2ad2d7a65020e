"""What speaks for each sense of each term: its prior, its relatives and its collocations."""

cimport cython
from libc.math cimport INFINITY, sqrtf
from libc.stdint cimport uint8_t

from ..core.machine cimport fetch, grow, scratch
from .collocations cimport CLUES, COLUMNS, Traits, read_clues, read_term, sense_keys
from .contexts cimport CONTEXT_LENGTH, PASSAGE, SENTENCE, find_contexts, sum_passages
from .relatives cimport DEFINITION, GROUPS, NEIGHBOURS, SYNONYMS, Memo, Relative, widen

import numpy as np

from .relatives import LENGTH

cdef enum:
    CAPITALIZED = 2

LAYOUT = {"priors": PRIORS, "cosines": COSINES, "mentions": MENTIONS, "features": FEATURES}
_GROUPS = {"prior": 0, "capital": CAPITALS, "cosine": COSINES, "mention": MENTIONS}
NAMES = [
    f"{group}{column - start}"
    for (group, start), end in zip(_GROUPS.items(), [*_GROUPS.values(), FEATURES][1:])
    for column in range(start, end)
]

cdef float COSINE = 5.0 / LENGTH / CONTEXT_LENGTH  # Five times, to be of a size with the others


cdef inline void find_cosines(
    const int16_t* own, const int16_t* contexts, int width, float* cosines
) noexcept nogil:
    """Write the scaled cosine of the vector `own` with each of the five contexts.

    One loop does all five, so that `own` is read once.
    """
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


cdef inline float presence(float weight) noexcept nogil:
    """Return how much a mention of a word of this weight counts: little, for a common word."""
    return weight * sqrtf(weight)


@cython.final
cdef class SenseFeatures:
    """Computes the features of each sense of the terms (words and multiwords) of a text.

    `sense_starts` gives each entry's first sense, and then the number of senses. A sense's row of
    `traits` is its synset, parent, frames, lexicographer's file and flags, and its row of `priors`
    holds the features that need no context.
    """

    def __cinit__(
        self, Relatives relatives not None, sense_starts not None, traits not None, priors not None
    ):
        self.relatives, self.sense_starts = relatives, sense_starts
        self.traits, self.priors = traits, priors
        if not (
            len(sense_starts) == relatives.entries + 1
            and sense_starts[0] == 0 < np.diff(sense_starts).min()
            and traits.shape == (sense_starts[relatives.entries], 5)
            and 0 <= traits[:, 0].min() <= traits[:, 0].max() < relatives.synsets
            and priors.shape == (len(traits), PRIORS)
        ):
            raise ValueError("the tables do not fit the senses of WordNet")

    cdef int read(self, terms, int first, int end, Discourse& work) except -1:
        """Read a stretch of the terms, which is taken as one discourse."""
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

    cdef void describe_sense(self, Discourse& work, int at, int sense, float* row) noexcept:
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
                find_cosines(widened, work.contexts.vectors.data(), width, row)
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

    cdef void mark_sentence(self, Discourse& work, int at, float value) noexcept:
        cdef int i, entry
        for i in range(at, <int>work.terms.size()):
            if work.terms[i].sentence != work.terms[at].sentence:
                break
            entry = work.terms[i].entry
            if entry >= 0:
                work.in_sentence[entry] = value * presence(self.relatives.weights[entry])

    cdef int list_senses(self, Discourse& work, float beam) except -1:
        """Fill `work.senses` and `work.owners` with the senses of each term that has several.

        A sense whose prior trails that of the first sense by `beam` is left out.
        """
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

    cdef int gather(self, Discourse& work, float beam) except -1:
        """Fill `work` with the features and keys of each sense that `list_senses` keeps."""
        cdef int width = self.relatives.width, count = work.terms.size(), i, j, sense, opening = 0
        cdef int entry, row = 0
        cdef uint32_t[CLUES] clues
        cdef const int* traits
        self.list_senses(work, beam)
        grow(work.widened, width)
        grow(work.topics, count * width)
        grow(work.in_discourse, self.relatives.entries)
        grow(work.in_sentence, self.relatives.entries)
        grow(work.features, work.senses.size() * FEATURES + 1)
        grow(work.keys, work.senses.size() * COLUMNS + 1)
        sum_passages(self.relatives, work.terms, work.contexts)
        cdef const int16_t* sentence = work.contexts.vectors.data() + <int>SENTENCE * width
        cdef const int16_t* passage = work.contexts.vectors.data() + <int>PASSAGE * width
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
            find_contexts(work.terms, i, width, work.contexts)
            for j in range(width):
                work.topics[i * width + j] = sentence[j] + passage[j]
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

    def describe(self, terms, int first, int end):
        """Return four arrays, with a row for each sense of each term that has several.

        They hold the term's index, the sense, its real-valued features and its hashed keys. The
        terms from `first` to before `end` are read as one discourse.
        """
        cdef Discourse* work = scratch[Discourse]()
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
