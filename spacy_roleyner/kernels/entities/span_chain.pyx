"""A conditional random field over units, read as the probability of every span."""

cimport cython

from ..core.chain cimport forward_backward, set_transitions
from ..core.machine cimport (
    Floats, grow, larger, load, repeat, repeat_largest, rough_exp, store, total, widen,
)
from ..text.units cimport CUT, JOIN, TAKEN, WALL

cdef float BEAM = 1e-3
cdef float LOWEST_SCORE = -30


@cython.final
cdef class SpanChain:
    """A conditional random field that gives the probability of each span as a word or a name.

    `linear` scores the states from the keys that `evidence` extracts, and `transitions` are log
    weights. Without `knows_words`, every unit outside a name is a word by itself.
    """

    def __cinit__(
        self,
        Evidence evidence not None,
        Linear linear not None,
        const float[:, ::1] transitions not None,
        bint knows_words,
    ):
        cdef int states = linear.index.width
        if not (
            linear.index.columns == evidence.columns
            and states % PLACES == 0
            and transitions.shape[0] == transitions.shape[1] == states + 1
            and linear.scale > 1e-3
        ):
            raise ValueError("the weights do not fit the roles")
        self.evidence, self.linear, self.knows_words = evidence, linear, knows_words
        self.groups = states // PLACES
        set_transitions(self.transitions, &transitions[0, 0], states)

    cdef int read(self, Units units, size_t sentence, Reading& reading) except -1 nogil:
        """Fill `reading` with one sentence's state probabilities. Sentences count from 1.

        Return whether the sentence has any path.
        """
        cdef int start = units.bounds[sentence - 1], end = units.bounds[sentence]
        cdef int states = self.groups * PLACES, length = end - start, i
        cdef const int16_t* scores = self.linear.score(
            self.evidence.sentence_keys(units, sentence), length + 2, reading.blocks, reading.scores
        )
        reading.start, reading.end = start, end
        reading.chain.length, reading.chain.states = length, states
        grow(reading.chain.emissions, length * states)
        cdef float* emissions = reading.chain.emissions.data()
        # With a constant, the compiler unrolls the loops for the bundled models' sizes.
        if states == 4:
            exponentiate(scores + states, length, 4, self.linear.scale, emissions)
        elif states == 16:
            exponentiate(scores + states, length, 16, self.linear.scale, emissions)
        else:
            exponentiate(scores + states, length, states, self.linear.scale, emissions)
        if units.constrained:
            for i in range(length):
                constrain(units, start + i, self.knows_words, states, emissions + i * states)
        return forward_backward(reading.chain, self.transitions, BEAM)

    cdef int add_spans(
        self, Reading& reading, int first_group, float lowest, vector[Candidate]& spans
    ) except -1 nogil:
        """Add each span whose probability is at least `lowest`, in order, labelled by its group."""
        cdef int states = reading.chain.states, length = reading.chain.length
        cdef const float* forward = reading.chain.forward.data()
        cdef const float* backward = reading.chain.backward.data()
        cdef const float* emissions = reading.chain.emissions.data()
        cdef const float* steps
        cdef int first, last, group, base, at
        cdef float prefix, share, rest = 1 - lowest
        for first in range(length):
            at = first * states
            if first_group and total(load(forward + at) * load(backward + at)) > rest:
                continue
            for group in range(first_group, self.groups):
                base = group * PLACES
                at = first * states + base
                share = forward[at + ALONE] * backward[at + ALONE]
                if share >= lowest:
                    spans.push_back(
                        Candidate(reading.start + first, reading.start + first + 1, group, 0, share)
                    )
                prefix, last = forward[at + FIRST], first
                if not prefix * backward[at + FIRST] >= lowest:
                    continue
                steps = self.transitions.steps.data() + (base + FIRST) * states + base
                while last + 1 < length:
                    last, at = last + 1, at + states
                    share = prefix * steps[<int>LAST] * (emissions[at + LAST] * backward[at + LAST])
                    if share >= lowest:
                        spans.push_back(
                            Candidate(reading.start + first, reading.start + last + 1, group, 0, share)
                        )
                    prefix *= steps[<int>MIDDLE] * emissions[at + MIDDLE]
                    if not prefix * backward[at + MIDDLE] >= lowest:
                        break
                    steps = self.transitions.steps.data() + (base + MIDDLE) * states + base
        return 0


cdef inline void exponentiate(
    const int16_t* scores, int length, int states, float scale, float* emissions
) noexcept nogil:
    """Turn integer scores into emission weights, relative to the best at each position.

    The exponential is rough, but its error is no larger than that of the 8-bit weights.
    """
    cdef Floats best, floor = repeat(LOWEST_SCORE / scale)
    cdef int i, at
    for i in range(length):
        best = widen(scores)
        for at in range(4, states, 4):
            best = larger(best, widen(scores + at))
        best = repeat_largest(best)
        for at in range(0, states, 4):
            store(emissions + at, rough_exp(larger(widen(scores + at) - best, floor), scale))
        scores, emissions = scores + states, emissions + states


cdef void constrain(
    Units units, int unit, bint knows_words, int states, float* emissions
) noexcept nogil:
    """Rule out the states that whitespace or a fixed span forbids.

    A state that would lead nowhere goes too, or the beam might keep only such states.
    """
    cdef int before = units.items[unit].marks, after = units.items[unit + 1].marks, group, base
    if not before | after:
        return
    for group in range(states // PLACES):
        base = group * PLACES
        if base and before & TAKEN:
            emissions[base + FIRST] = emissions[base + ALONE] = 0
        if before & (WALL | TAKEN if base else CUT):
            emissions[base + MIDDLE] = emissions[base + LAST] = 0
        if after & (WALL | TAKEN if base else CUT):
            emissions[base + FIRST] = emissions[base + MIDDLE] = 0
        if base or knows_words:
            if before & JOIN:
                emissions[base + FIRST] = emissions[base + ALONE] = 0
            if after & JOIN:
                emissions[base + LAST] = emissions[base + ALONE] = 0
