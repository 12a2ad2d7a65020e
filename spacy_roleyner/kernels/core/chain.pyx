"""The probabilities of the states of a first-order chain."""

from libc.math cimport INFINITY, expf

from .machine cimport Floats, all_zero, combine, grow, keep_above, load, store, total

import numpy as np

# Transition scores are clipped to this, which keeps every product within a float's range.
cdef float STEEPEST = 15
# How far the sum of a forward row may be from 1
cdef float DRIFT = 100


cdef inline float weigh(float score) noexcept nogil:
    return 0 if score == -INFINITY else expf(min(max(score, -STEEPEST), STEEPEST))


cdef int set_transitions(Transitions& result, const float* scores, int states) except -1 nogil:
    """Fill `result` with the exponentials of a square matrix of transition scores.

    The last row and column of `scores` start and end the chain.
    """
    cdef int source, target
    result.steps.resize(states * states)
    result.reversed.resize(states * states)
    result.starts.resize(states)
    result.ends.resize(states)
    for source in range(states):
        result.starts[source] = weigh(scores[states * (states + 1) + source])
        result.ends[source] = weigh(scores[source * (states + 1) + states])
        for target in range(states):
            result.steps[source * states + target] = weigh(scores[source * (states + 1) + target])
            result.reversed[target * states + source] = result.steps[source * states + target]
    return 0


cdef inline void spread(
    const float* weights, const float* matrix, int states, float* result
) noexcept nogil:
    """Set `result` to the vector `weights` times `matrix`.

    Groups of four zero weights are skipped, as most labels are out of the beam most of the time.
    """
    cdef int source, target
    cdef Floats group = load(weights)
    for target in range(0, states, 4):
        store(result + target, combine(group, matrix + target, states))
    for source in range(4, states, 4):
        if not all_zero(weights + source):
            group = load(weights + source)
            for target in range(0, states, 4):
                store(
                    result + target,
                    load(result + target)
                    + combine(group, matrix + source * states + target, states),
                )


cdef inline bint run_passes(
    Chain& chain, const Transitions& transitions, float beam, int states
) noexcept nogil:
    cdef int length = chain.length, i, at
    cdef float* emissions = chain.emissions.data()
    cdef float* row = chain.forward.data()
    cdef float* weights = row + length * states
    cdef float one = 1, scale = 1, mass, mass_before = 1, least = 1 / DRIFT, most = DRIFT
    cdef Floats sums, scaled
    for at in range(states):
        row[at] = transitions.starts[at]
        emissions[(length - 1) * states + at] *= transitions.ends[at]
    for i in range(length):
        if i:
            spread(row - states, transitions.steps.data(), states, row)
        sums = load(row) * load(emissions)
        for at in range(4, states, 4):
            sums = sums + load(row + at) * load(emissions + at)
        mass = total(sums)
        if not least < mass * scale < most:
            if not 1e-36 < mass < 1e36:
                return False
            scale, mass_before = 1 / mass, mass
        for at in range(0, states, 4):
            scaled = load(emissions + at) * scale
            sums = load(row + at) * scaled
            store(emissions + at, keep_above(scaled, sums, beam))
            store(row + at, keep_above(sums, sums, beam))
        # The scale lags two steps behind, so that no step has to wait for a sum and a division.
        scale, mass_before = one / (mass_before * scale), mass * scale
        row, emissions = row + states, emissions + states

    row = chain.backward.data() + (length - 1) * states
    for at in range(states):
        row[at] = 1 / mass_before
    for i in range(length - 1):
        emissions -= states
        for at in range(0, states, 4):
            scaled = load(emissions + at) * load(row + at)
            # Weights that have all but vanished would soon be denormal, and very slow.
            store(weights + at, keep_above(scaled, scaled, 1e-20))
        row -= states
        spread(weights, transitions.reversed.data(), states, row)
    return True


cdef int forward_backward(Chain& chain, const Transitions& transitions, float beam) except -1 nogil:
    """Fill the chain's forward and backward tables, and return whether there is any path.

    States with a forward share under `beam` are dropped.
    """
    grow(chain.forward, (chain.length + 1) * chain.states)
    grow(chain.backward, chain.length * chain.states)
    # With a constant, the compiler unrolls the loops for the bundled models' sizes.
    if chain.states == 4:
        return run_passes(chain, transitions, beam, 4)
    if chain.states == 16:
        return run_passes(chain, transitions, beam, 16)
    return run_passes(chain, transitions, beam, chain.states)


def state_probabilities(scores not None, const float[:, ::1] transitions not None):
    """Return the probability of each state at each position, or None if no path is allowed.

    `scores` (positions by states) and `transitions` are log weights. The last row and column of
    `transitions` start and end the chain. The number of states must be a multiple of 4.
    """
    cdef const float[::1] weights = np.exp(scores, dtype=np.float32).ravel()
    cdef Transitions prepared
    cdef Chain chain
    cdef Py_ssize_t i
    chain.length, chain.states = scores.shape
    if not weights.shape[0] or not transitions.shape[0] == transitions.shape[1] == chain.states + 1:
        raise ValueError("The scores are empty, or the transitions do not fit them.")
    if chain.states % 4:
        raise ValueError("The number of states must be a multiple of 4.")
    chain.emissions.assign(&weights[0], &weights[0] + weights.shape[0])
    set_transitions(prepared, &transitions[0, 0], chain.states)
    if not forward_backward(chain, prepared, 0):
        return None
    shares = [chain.forward[i] * chain.backward[i] for i in range(weights.shape[0])]
    return np.reshape(shares, scores.shape)
