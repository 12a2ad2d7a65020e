"""One pass of stochastic gradient descent on the log-likelihood of chains or lattices."""

from libc.math cimport INFINITY, expf
from libc.stdint cimport int16_t, uint8_t, uint32_t
from libcpp.vector cimport vector

from .chain cimport Chain, Transitions, forward_backward, set_transitions
from .lattice cimport Lattice, Node, node_probabilities
from .linear cimport Learner, adagrad

import numpy as np

cdef float BEAM = 1e-5
cdef float LOWEST_SCORE = -30
# Makes a lattice path with a larger loss all but impossible.
cdef float LOSS_WEIGHT = 30


cdef int check_items(Learner learner, keys, spans, int padding) except -1:
    starts, ends = np.asarray(spans).T
    if keys.shape[1] != learner.index.columns or not np.all(
        (padding <= starts) & (starts < ends) & (ends + padding <= keys.shape[0])
    ):
        raise ValueError("The keys do not fit the learner, or an item lies outside them.")
    return 0


cdef void add_expectations(
    Chain& chain, const Transitions& transitions, float sign, float* states, float* steps
) noexcept nogil:
    cdef int count = chain.states, i, source, target, at
    cdef float weight
    cdef const float* step
    for i in range(chain.length * count):
        states[i] += sign * chain.forward[i] * chain.backward[i]
    at = (chain.length - 1) * count
    for source in range(count):
        steps[count * (count + 1) + source] += sign * chain.forward[source] * chain.backward[source]
        steps[source * (count + 1) + count] += sign * chain.forward[at + source] * chain.backward[at]
    for i in range(1, chain.length):
        at = i * count
        for source in range(count):
            weight = sign * chain.forward[at - count + source]
            if weight != 0:
                step = transitions.steps.data() + source * count
                for target in range(count):
                    steps[source * (count + 1) + target] += (
                        weight
                        * step[target]
                        * (chain.emissions[at + target] * chain.backward[at + target])
                    )


def train_chains(
    Learner learner not None,
    float[:, :, ::1] transitions not None,
    const uint32_t[:, ::1] keys not None,
    const int[:, ::1] spans not None,
    const int16_t[::1] golds not None,
    const uint8_t[:, ::1] allowed not None,
    const float[:, ::1] margins not None,
):
    """Train on each chain once, changing the learner and `transitions` in place.

    Each span of rows is a chain, whose keys include the row before it and the row after. A
    position's gold is a row of `allowed`, which may allow several states, and of `margins`, by
    which the gold must beat each state. `transitions` holds the scores and their AdaGrad sums.
    """
    cdef int states = learner.index.width, item, start, i, state, gold
    check_items(learner, keys, spans, 1)
    if not (
        states % 4 == 0
        and np.shape(transitions) == (2, states + 1, states + 1)
        and np.shape(allowed) == np.shape(margins) == (allowed.shape[0], states)
        and golds.shape[0] == keys.shape[0]
        and 0 <= np.min(golds) <= np.max(golds) < allowed.shape[0]
    ):
        raise ValueError("The transitions or the gold states do not fit the learner.")
    cdef Transitions prepared
    cdef Chain free, clamped
    cdef vector[float] steps
    cdef vector[float] bonuses = np.exp(margins).ravel()
    cdef float* scores
    cdef float* gradient
    cdef float best, best_allowed, score
    free.states = clamped.states = states
    with nogil:
        for item in range(spans.shape[0]):
            start = spans[item, 0]
            free.length = clamped.length = spans[item, 1] - start
            free.emissions.resize(free.length * states)
            clamped.emissions.resize(free.length * states)
            scores = learner.score(&keys[start - 1, 0], free.length + 2) + states
            for i in range(free.length):
                gold, best, best_allowed = golds[start + i], -INFINITY, -INFINITY
                for state in range(states):
                    best = max(best, scores[state])
                    if allowed[gold, state]:
                        best_allowed = max(best_allowed, scores[state])
                for state in range(states):
                    score = max(scores[state] - best, LOWEST_SCORE)
                    free.emissions[i * states + state] = expf(score) * bonuses[gold * states + state]
                    clamped.emissions[i * states + state] = (
                        expf(max(scores[state] - best_allowed, LOWEST_SCORE))
                        if allowed[gold, state]
                        else 0
                    )
                scores += states
            set_transitions(prepared, &transitions[0, 0, 0], states)
            if forward_backward(clamped, prepared, 1e-12) and forward_backward(free, prepared, BEAM):
                gradient = learner.clear_gradient() + states
                steps.assign((states + 1) * (states + 1), 0)
                add_expectations(free, prepared, 1, gradient, steps.data())
                add_expectations(clamped, prepared, -1, gradient, steps.data())
                learner.update()
                adagrad(
                    &transitions[0, 0, 0],
                    &transitions[1, 0, 0],
                    steps.data(),
                    steps.size(),
                    learner.rate,
                )


def train_lattices(
    Learner learner not None,
    const uint32_t[:, ::1] keys not None,
    const int[:, ::1] spans not None,
    const int[:, ::1] edges not None,
    const float[::1] costs not None,
    const float[::1] losses not None,
):
    """Train on each lattice once, changing the learner in place.

    Each span of rows is a lattice's nodes, ordered by start. A node has its keys, its start and end
    in `edges`, a cost that its score is taken from, and a loss. The paths of least loss are the
    gold.
    """
    check_items(learner, keys, spans, 0)
    if not (
        learner.index.width == 1
        and np.shape(edges) == (keys.shape[0], 2)
        and costs.shape[0] == losses.shape[0] == keys.shape[0]
        and np.all(np.diff(edges) > 0)
        and 0 <= np.min(edges, initial=0)
    ):
        raise ValueError("The nodes do not fit the keys.")
    cdef Lattice lattice
    cdef vector[float] free, clamped
    cdef float* scores
    cdef float* gradient
    cdef int item, first, count, i
    with nogil:
        for item in range(spans.shape[0]):
            first, count = spans[item, 0], spans[item, 1] - spans[item, 0]
            scores = learner.score(&keys[first, 0], count)
            lattice.start = lattice.end = edges[first, 0]
            lattice.nodes.clear()
            for i in range(first, first + count):
                lattice.start = min(lattice.start, edges[i, 0])
                lattice.end = max(lattice.end, edges[i, 1])
                lattice.nodes.push_back(
                    Node(edges[i, 0], edges[i, 1], 0, 0, costs[i] - scores[i - first])
                )
            node_probabilities(lattice, free)
            for i in range(count):
                lattice.nodes[i].cost += LOSS_WEIGHT * losses[first + i]
            node_probabilities(lattice, clamped)
            gradient = learner.clear_gradient()
            for i in range(count):
                gradient[i] = free[i] - clamped[i]
            learner.update()
