"""The vectors of what stands around a term, from its neighbours to the whole discourse."""

from libc.math cimport sqrtf

from ..core.machine cimport grow
from .relatives cimport inner

cdef enum:
    NEARBY_REACH = 3
    SENTENCE_REACH = 20

cdef float WORD_DECAY = 0.9, SENTENCE_DECAY = 0.6


cdef inline void add(const float* source, float scale, int width, float* target) noexcept nogil:
    cdef int i
    for i in range(width):
        target[i] += scale * source[i]


cdef inline void narrow(const float* source, int width, int16_t* target) noexcept nogil:
    cdef float scale = CONTEXT_LENGTH / (sqrtf(inner(source, source, width)) + <float>1e-3)
    cdef int i
    for i in range(width):
        target[i] = <int>(source[i] * scale)


cdef int sum_passages(Relatives relatives, const vector[Term]& terms, Contexts& work) except -1:
    cdef int width = relatives.width, count = terms.size(), i
    cdef int sentences = terms[count - 1].sentence + 1 if count else 0
    work.words.assign(count * width, 0)
    work.passages.assign((sentences + 1) * width, 0)
    grow(work.sums, CONTEXTS * width)
    grow(work.vectors, CONTEXTS * width)
    cdef float* passages = work.passages.data()
    cdef float* word
    for i in range(count):
        if terms[i].entry >= 0:
            word = work.words.data() + i * width
            relatives.add_word(terms[i].entry, 1, word)
            add(word, 1, width, passages + terms[i].sentence * width)
    for i in range(sentences):
        add(passages + i * width, 1, width, passages + sentences * width)
    # Smoothing each way in turn weighs a sentence by its distance.
    for i in range(1, sentences):
        add(passages + (i - 1) * width, SENTENCE_DECAY, width, passages + i * width)
    for i in range(sentences - 1, 0, -1):
        add(passages + i * width, SENTENCE_DECAY, width, passages + (i - 1) * width)
    return 0


cdef void find_contexts(const vector[Term]& terms, int at, int width, Contexts& work) noexcept:
    cdef int count = terms.size(), i, other, kind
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
        narrow(sums + kind * width, width, work.vectors.data() + kind * width)
