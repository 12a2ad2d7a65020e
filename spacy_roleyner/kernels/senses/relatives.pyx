"""The relatives of each synset, and their vectors summed.

Summing for all of WordNet would slow loading, so a synset is worked out when it is first met. That
changes this object, and so happens only with the GIL held.
"""

cimport cython
from libc.math cimport sqrtf

from ..core.machine cimport Floats, load, repeat, total

import numpy as np

cdef enum:
    WIDEST = 512

# The length of a summed vector in 8-bit steps. No dimension holds a third of one in practice.
LENGTH = 400
cdef float SUMMED_LENGTH = LENGTH
# A weaker link is one of dozens of its kind, such as the hyponyms of "person".
cdef float WEAKEST_LINK = 0.2


cdef float inner(const float* a, const float* b, int width) noexcept nogil:
    cdef Floats sums = repeat(0)
    cdef int i
    for i in range(0, width, 4):
        sums = sums + load(a + i) * load(b + i)
    return total(sums)


@cython.final
cdef class Relatives:
    """The words that are related to each WordNet synset, and the sums of their vectors.

    `rows` and `weights` give each entry its row of `vectors` and its weight. Row 0 is for entries
    with no vector. Each of `bags` is starts, values and weights by synset: the entries of its
    synonyms, its definition, its examples and its contexts in a corpus, and then the synsets that
    it is linked to.
    """

    def __cinit__(self, vectors not None, rows not None, weights not None, bags not None):
        cdef const int[::1] starts, values
        cdef const float[::1] shares
        cdef int row, i, group, squares
        self.vectors, self.rows, self.weights = vectors, rows, weights
        self.entries, self.synsets, self.width = len(rows), len(bags[0][0]) - 1, vectors.shape[1]
        if not (
            0 < self.width <= WIDEST
            and self.width % 8 == 0
            and len(weights) == self.entries
            and len(bags) == GROUPS
            and 0 <= rows.min() <= rows.max() < len(vectors)
        ):
            raise ValueError("the vectors do not fit the entries of WordNet")
        self.arrays = list(bags)
        for group in range(GROUPS):
            starts, values, shares = bags[group]
            limit = self.synsets if group == NEIGHBOURS else self.entries
            if not (
                starts.shape[0] == self.synsets + 1
                and np.diff(starts, prepend=0).min() >= 0
                and starts[self.synsets] == values.shape[0] == shares.shape[0]
                and 0 <= np.min(bags[group][1], initial=0) <= np.max(bags[group][1], initial=0) < limit
            ):
                raise ValueError("the relatives do not fit the synsets of WordNet")
            self.bags[group] = Bags(&starts[0], NULL, NULL)
            if values.shape[0]:
                self.bags[group] = Bags(&starts[0], &values[0], &shares[0])
        for row in range(self.vectors.shape[0]):
            squares = 0
            for i in range(self.width):
                squares += self.vectors[row, i] * self.vectors[row, i]
            self.scales.push_back(1 / sqrtf(squares) if squares else 0)
        self.memos.resize(self.synsets)
        for i in range(self.synsets):
            self.memos[i].first = -1
            for group in range(VIEWS):
                self.memos[i].vectors[group] = -1
        # Only the rows that get used take memory.
        self.worked_out, self.used = np.zeros((1 + self.synsets * VIEWS, self.width), np.int8), 1

    cdef void add_word(self, int entry, float weight, float* total) noexcept nogil:
        cdef int row = self.rows[entry]
        if row:
            weight *= self.weights[entry] * self.scales[row]
            add_scaled(&self.vectors[row, 0], weight, self.width, total)

    cdef int view(self, int synset, int kind) except -1:
        if self.memos[synset].vectors[kind] >= 0:
            return self.memos[synset].vectors[kind]
        cdef float[WIDEST] sums
        cdef Bags bags
        cdef int i, group, row
        for i in range(self.width):
            sums[i] = 0
        if kind >= NEAR_VIEW:
            bags = self.bags[<int>NEIGHBOURS]
            for i in range(bags.starts[synset], bags.starts[synset + 1]):
                row = self.view(bags.values[i], OWN_VIEW if kind == NEAR_VIEW else NEAR_VIEW)
                add_scaled(&self.worked_out[row, 0], bags.weights[i], self.width, sums)
        else:
            for group in range(kind + (kind != OWN_VIEW), kind + 2):
                bags = self.bags[group]
                for i in range(bags.starts[synset], bags.starts[synset + 1]):
                    self.add_word(bags.values[i], bags.weights[i], sums)
        cdef float value, length = sqrtf(inner(sums, sums, self.width))
        row = 0
        if length > 1e-6:
            row, self.used = self.used, self.used + 1
            length = SUMMED_LENGTH / length
            for i in range(self.width):
                value = min(max(sums[i] * length, <float>-127), <float>127)
                self.worked_out[row, i] = <int>(value + <float>128.5) - 128
        self.memos[synset].vectors[kind] = row
        return row

    cdef int prepare(self, int synset) except -1:
        """Work out all the vectors of a synset, and list the relatives that WordNet gives it."""
        if self.memos[synset].first >= 0:
            return 0
        cdef Bags bags, links = self.bags[<int>NEIGHBOURS]
        cdef int first = self.relatives.size(), i, link, group
        cdef float[GROUPS] totals
        cdef float weight
        for i in range(VIEWS):
            self.view(synset, i)
        for group in (SYNONYMS, DEFINITION):
            bags = self.bags[group]
            for i in range(bags.starts[synset], bags.starts[synset + 1]):
                self.relatives.push_back(Relative(bags.values[i], bags.weights[i], group))
        bags = self.bags[<int>SYNONYMS]
        for link in range(links.starts[synset], links.starts[synset + 1]):
            if links.weights[link] >= WEAKEST_LINK:
                for i in range(bags.starts[links.values[link]], bags.starts[links.values[link] + 1]):
                    weight = bags.weights[i] * links.weights[link]
                    self.relatives.push_back(Relative(bags.values[i], weight, NEIGHBOURS))
        for group in range(GROUPS):
            totals[group] = 1
        for i in range(first, <int>self.relatives.size()):
            totals[self.relatives[i].group] += self.relatives[i].weight
        for i in range(first, <int>self.relatives.size()):
            self.relatives[i].weight /= sqrtf(totals[self.relatives[i].group])
        self.memos[synset].first, self.memos[synset].end = first, self.relatives.size()
        return 0

    def synset_vectors(self):
        """Return for each synset the unit vector of its own words plus that of its neighbours'."""
        cdef int synset
        rows = [
            [self.view(synset, OWN_VIEW), self.view(synset, NEAR_VIEW)]
            for synset in range(self.synsets)
        ]
        return np.asarray(self.worked_out)[np.array(rows)].sum(axis=1, dtype=np.float32) / LENGTH
