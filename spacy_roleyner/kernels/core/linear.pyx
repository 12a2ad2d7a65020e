"""The linear model behind every learned component, and its learner.

Input is a matrix of hashed keys, with a row for each position and a column for each kind of
feature. A key owns one block of weights: `width` of them for each position in its column's window.
So one lookup of a character pair scores all the roles of all the positions near it.
"""

cimport cython
from libc.math cimport fabsf, sqrtf

from .hashing cimport mix
from .machine cimport ByteSums, grow, pick, prefetch

import numpy as np

cdef enum:
    REACH = 2  # Of the widest window, to either side
    MOST_ROWS = 250  # Keeps sums of 8-bit weights within 16 bits
    LANES = 16
    STRIDE = 4  # Positions that are scored together
    GAP = REACH + STRIDE
    CACHE_LINE = 64
    CACHED_BUCKETS = 4096  # A table up to this size is not worth prefetching

# A position whose gradient is all smaller than this is not worth an update.
cdef float NEGLIGIBLE = 0.005


cdef inline uint32_t home(uint32_t key, uint32_t buckets) noexcept nogil:
    return (<uint64_t>(key * 0x9E3779B1U) * buckets) >> 32


cdef padded_zeros(FeatureIndex index, dtype):
    """Return an array of zeros with room for the weights, and for the zero block after them."""
    return aligned_zeros(index.size + (2 * REACH + 1) * index.width + LANES, dtype)


cdef aligned_zeros(size, dtype):
    array = np.zeros(size + CACHE_LINE, dtype=dtype)
    skipped = -array.ctypes.data % CACHE_LINE // array.itemsize
    return array[skipped : skipped + size]


@cython.final
cdef class FeatureIndex:
    """Hash tables that find the block of weights that belongs to each feature key.

    Each column has a vocabulary of ascending keys, and a window: the first and last relative
    position that they score. A position has `width` scores. Blocks lie in the order of the keys,
    and the key 0 means no feature.
    """

    def __cinit__(self, vocabularies, windows, int width):
        self.columns, self.width = len(windows), width
        if not 0 < width <= 4096 or len(vocabularies) != self.columns:
            raise ValueError("the features do not fit their windows")
        if not all([-REACH <= first <= last <= REACH for first, last in windows]):
            raise ValueError("a feature's window is too wide")
        used = [column for column in range(self.columns) if len(vocabularies[column])]
        spans = [last - first + 1 for first, last in windows]
        size = sum([len(vocabularies[column]) * spans[column] * width for column in used])
        if size >= 2**31 - 2**16 or sum(spans) > MOST_ROWS:
            raise ValueError("there are too many features and labels for one model")
        self.size = size
        counts = [len(keys) + 1 for keys in vocabularies]
        cdef int[::1] memory = aligned_zeros(8 * sum(counts) + 1, np.int32)
        self.memory, self.buckets = memory, <Bucket*>&memory[0]

        cdef const uint32_t[::1] keys
        cdef int block = 0, table = 0, length, place
        cdef uint32_t at, count
        cdef Bucket* bucket
        cdef Py_ssize_t i
        for number, column in enumerate(used):
            keys, count, length = vocabularies[column], counts[column], spans[column] * width
            if not np.all(np.diff(np.asarray(keys, dtype=np.int64), prepend=0) > 0):
                raise ValueError("the keys of a feature are not positive and ascending")
            self.channels.push_back(Channel(column, table, count))
            for row, shift in enumerate(range(windows[column][0], windows[column][1] + 1)):
                self.rows.push_back(Row(number, -shift, row * width))
            for i in range(keys.shape[0]):
                at, place = home(keys[i], count), 0
                while self.buckets[table + at].keys[3]:
                    at = at + 1 if at + 1 < count else 0
                bucket = self.buckets + table + at
                while bucket.keys[place]:
                    place += 1
                bucket.keys[place], bucket.blocks[place] = keys[i], self.size - block
                block += length
            table += count

    cdef int* find_blocks(
        self, const uint32_t* keys, int length, vector[int]& blocks
    ) except NULL nogil:
        """Look up the block of weights of every key, and return a pointer to their offsets.

        They lie in `blocks` channel by channel, with a `GAP` of zero blocks around each channel.
        """
        cdef int count = self.channels.size(), number, i
        grow(blocks, GAP + count * (length + GAP))
        cdef int* notes = blocks.data() + GAP
        cdef Channel channel
        for channel in self.channels:
            if channel.buckets > CACHED_BUCKETS:
                for i in range(length):
                    prefetch(
                        self.buckets
                        + channel.table
                        + home(keys[i * self.columns + channel.column], channel.buckets)
                    )
        for number in range(count + 1):
            for i in range(GAP):
                notes[number * (length + GAP) - GAP + i] = self.size
        # The first tables are the largest, so going backwards gives them time to arrive.
        for number in range(count - 1, -1, -1):
            channel = self.channels[number]
            look_up(
                self.buckets + channel.table,
                channel.buckets,
                keys + channel.column,
                self.columns,
                length,
                self.size,
                notes + number * (length + GAP),
            )
        return notes


cdef inline void look_up(
    const Bucket* table,
    uint32_t buckets,
    const uint32_t* keys,
    Py_ssize_t columns,
    Py_ssize_t length,
    int zeros,
    int* notes,
) noexcept nogil:
    cdef const Bucket* bucket
    cdef int found
    cdef Py_ssize_t i
    for i in range(length):
        found = 0
        if keys[0]:
            bucket = table + home(keys[0], buckets)
            found = pick(bucket.keys, bucket.blocks, keys[0])
            while bucket.keys[3] and not found:
                bucket = bucket + 1 if bucket + 1 < table + buckets else table
                found = pick(bucket.keys, bucket.blocks, keys[0])
        notes[i], keys = zeros - found, keys + columns


cdef inline int* row_notes(int* notes, int length, Row row) noexcept nogil:
    """Return the offsets of the blocks that hold one row, indexed by the position they score."""
    return notes + row.channel * (length + GAP) + row.shift


@cython.final
cdef class Linear:
    """A trained linear model with 8-bit weights, laid out as `index` says.

    A weight's real value is its integer times `scale`.
    """

    def __cinit__(self, FeatureIndex index not None, weights not None, scale):
        if weights.shape != (index.size,) or not 0 < scale < 1e3:
            raise ValueError("the weights do not fit the features")
        padded = padded_zeros(index, np.int8)
        padded[: index.size] = weights
        padded ^= -128
        self.index, self.weights, self.scale = index, padded.view(np.uint8), scale

    cdef int16_t* score(
        self, const uint32_t* keys, int length, vector[int]& blocks, vector[int16_t]& scores
    ) except NULL nogil:
        """Return `width` scores for each position, in steps of `scale`. They lie in `scores`."""
        cdef int width = self.index.width, offset = -128 * self.index.rows.size(), i, j, lane
        cdef int* notes = self.index.find_blocks(keys, length, blocks)
        cdef const uint8_t* weights = &self.weights[0]
        cdef const uint8_t* source
        cdef const int* own
        cdef ByteSums[STRIDE] sums
        cdef Row row
        grow(scores, (length + STRIDE) * width + LANES)
        cdef int16_t* target = scores.data()
        # A wide block fills several cache lines, and even a small table of them is too large.
        for row in self.index.rows:
            if width > LANES or (
                row.offset == 0 and self.index.channels[row.channel].buckets > CACHED_BUCKETS
            ):
                own = notes + row.channel * (length + GAP)
                for i in range(length):
                    prefetch(weights + own[i] + row.offset)
        # Cython wants literal steps: these are STRIDE and LANES.
        for i in range(0, length, 4):
            # Lanes past the width hold other weights' sums, which are then overwritten.
            for lane in range((width - 1) // 16 * 16, -1, -16):
                for j in range(STRIDE):
                    sums[j].clear()
                for row in self.index.rows:
                    own, source = row_notes(notes + i, length, row), weights + lane + row.offset
                    for j in range(STRIDE):
                        sums[j].add(source + own[j])
                for j in range(STRIDE):
                    sums[j].store(target + (i + j) * width + lane, offset)
        return scores.data()

    def scores(self, const uint32_t[:, ::1] keys not None):
        """Return `index.width` scores for each row of keys. The rows are read as one sequence."""
        cdef vector[int] blocks
        cdef vector[int16_t] buffer
        cdef int16_t* scores
        cdef Py_ssize_t i, count = keys.shape[0] * self.index.width
        if keys.shape[1] != self.index.columns or count >= 2**30:
            raise ValueError(f"Expected {self.index.columns} columns of keys, and fewer rows.")
        result = np.empty(count, dtype=np.float32)
        cdef float[::1] flat = result
        if count:
            with nogil:
                scores = self.score(&keys[0, 0], keys.shape[0], blocks, buffer)
                for i in range(count):
                    flat[i] = scores[i] * self.scale
        return result.reshape(-1, self.index.width)


cdef void adagrad(
    float* values, float* squares, const float* gradient, int count, float rate
) noexcept nogil:
    # The 1 keeps a first step in proportion to its gradient, so that most weights stay near zero.
    cdef int i
    for i in range(count):
        squares[i] += gradient[i] * gradient[i]
        values[i] -= rate * gradient[i] / sqrtf(1 + squares[i])


@cython.final
cdef class Learner:
    """The full-precision weights of a linear model while AdaGrad trains them.

    They start at zero. `rate` is the learning rate, and `dropout` the chance that a feature is left
    out of a step.
    """

    def __cinit__(self, FeatureIndex index not None, float rate, float dropout, uint32_t seed):
        if not (rate > 0 and 0 <= dropout < 1):
            raise ValueError("The rate must be positive, and the dropout from 0 to under 1.")
        self.index, self.rate, self.dropout, self.random = index, rate, dropout, seed
        values = padded_zeros(index, np.float32)
        self.values, self.weights = values, values[: index.size]
        self.squares = padded_zeros(index, np.float32)

    cdef float* score(self, const uint32_t* keys, int length) except NULL nogil:
        """Return `width` scores for each position, with features dropped at random.

        The next `update` changes only the features that were kept.
        """
        cdef int width = self.index.width, count = self.index.channels.size(), i, j
        cdef int* notes = self.index.find_blocks(keys, length, self.blocks)
        cdef uint64_t threshold = <uint64_t>(self.dropout * 2.0**32)
        self.length, self.notes = length, notes
        self.scores.assign(length * width + 1, 0)
        for i in range(count * (length + GAP)):
            self.random = self.random * 6364136223846793005ULL + 1442695040888963407ULL
            notes[i] = self.index.size if self.random >> 32 < threshold else notes[i]
        cdef const float* source
        cdef const int* own
        cdef float* target
        cdef float kept = 1 - self.dropout
        cdef Row row
        for row in self.index.rows:
            own, target = row_notes(notes, length, row), self.scores.data()
            for i in range(length):
                prefetch(&self.values[own[i] + row.offset])
            for i in range(length):
                source = &self.values[own[i] + row.offset]
                for j in range(width):
                    target[j] += source[j]
                target += width
        for i in range(length * width):
            self.scores[i] /= kept
        return self.scores.data()

    cdef float* clear_gradient(self) except NULL nogil:
        """Return a zeroed buffer, laid out as the scores are, for the loss's gradient."""
        self.gradient.assign(self.scores.size(), 0)
        return self.gradient.data()

    cdef void update(self) noexcept nogil:
        cdef int width = self.index.width, i, j, block
        cdef const float* gradient
        cdef Row row
        for i in range(self.length):
            gradient = self.gradient.data() + i * width
            for j in range(width):
                if fabsf(gradient[j]) > NEGLIGIBLE:
                    break
            else:
                continue
            for row in self.index.rows:
                block = row_notes(self.notes, self.length, row)[i]
                if block != self.index.size:
                    block += row.offset
                    adagrad(&self.values[block], &self.squares[block], gradient, width, self.rate)


def combine(const uint32_t[:, :] facts not None, const uint8_t[:, ::1] templates not None):
    """Return a hashed key for each row of `facts` and each template. No key is 0.

    A template is a row of `templates`, which lists the columns of `facts` to hash together.
    """
    cdef Py_ssize_t i, j, k
    cdef uint32_t key
    for j in range(templates.shape[0]):
        for k in range(templates.shape[1]):
            if templates[j, k] >= facts.shape[1]:
                raise ValueError("A template names a fact that the rows do not have.")
    result = np.empty((facts.shape[0], templates.shape[0]), np.uint32)
    cdef uint32_t[:, ::1] keys = result
    for i in range(facts.shape[0]):
        for j in range(templates.shape[0]):
            key = j + 1
            for k in range(templates.shape[1]):
                key = mix(mix(key, k), facts[i, templates[j, k]])
            keys[i, j] = key or 1
    return result
