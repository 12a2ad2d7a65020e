"""The cheapest state sequence of a first-order chain (E5 in Zhang et al.)."""

from libc.math cimport INFINITY

import numpy as np


cdef int viterbi(
    const float* emissions,
    int length,
    const float* transitions,
    int states,
    float beam,
    vector[float]& scratch,
    int* path,
) except -1 nogil:
    """Fill `path` with the cheapest sequence of states, given emission and transition costs.

    The last row and column of `transitions` start and end the sequence. A state is not extended
    when it trails the best one by more than `beam`. Whatever the costs are, even infinite or NaN,
    the path holds valid states.
    """
    if length == 0:
        return 0
    scratch.resize(<size_t>length * states)
    cdef float* row = scratch.data()
    cdef const float* before
    cdef const float* steps
    cdef int stride = states + 1, i, source, target
    cdef float best, cost, base
    for target in range(states):
        row[target] = transitions[states * stride + target] + emissions[target]
    for i in range(1, length):
        before, row, emissions = row, row + states, emissions + states
        best = INFINITY
        for source in range(states):
            best = before[source] if before[source] < best else best
            row[source] = INFINITY
        for source in range(states):
            base = before[source] - best
            if base <= beam:
                steps = transitions + source * stride
                for target in range(states):
                    cost = base + steps[target]
                    row[target] = cost if cost < row[target] else row[target]
        for target in range(states):
            row[target] += emissions[target]
    # Finding each predecessor again is cheaper than keeping pointers, which would not vectorize.
    target = states
    for i in range(length - 1, -1, -1):
        row = scratch.data() + <size_t>i * states
        best, path[i] = INFINITY, 0
        for source in range(states):
            cost = row[source] + transitions[source * stride + target]
            if cost < best:
                best, path[i] = cost, source
        target = path[i]
    return 0


def best_states(
    const float[:, ::1] emissions not None,
    const float[:, ::1] transitions not None,
    float beam=INFINITY,
):
    """Return the cheapest sequence of states, given their costs at each position.

    The last row and column of `transitions` start and end the sequence. A state is not extended
    when it trails the best one by more than `beam`.
    """
    cdef int length = emissions.shape[0], states = emissions.shape[1]
    if states == 0 or not transitions.shape[0] == transitions.shape[1] == states + 1:
        raise ValueError(f"{states} states need {states + 1} by {states + 1} transitions.")
    result = np.zeros(length, dtype=np.int32)
    cdef int[::1] path = result
    cdef vector[float] scratch
    with nogil:
        viterbi(&emissions[0, 0], length, &transitions[0, 0], states, beam, scratch, &path[0])
    return result
