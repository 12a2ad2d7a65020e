"""Searches through a lattice of words and names."""

cimport cython
from libc.math cimport INFINITY, exp, fabs, log1p
from libc.stdint cimport uint32_t

from .trie cimport ABSENT

import numpy as np


@cython.final
cdef class Bigrams:
    """The cost of each word class after each other, with backoff.

    `costs` has one value for each row of `pairs`. An unseen pair costs its first class's backoff
    plus its second's unigram cost.
    """

    def __cinit__(
        self,
        pairs not None,
        const float[::1] costs not None,
        const float[::1] backoffs not None,
        const float[::1] unigrams not None,
    ):
        self.size = unigrams.shape[0]
        if pairs.shape != (costs.shape[0], 2) or backoffs.shape[0] != self.size or not self.size:
            raise ValueError("the bigram tables differ in size")
        if pairs.size and not 0 <= pairs.min() <= pairs.max() < self.size:
            raise ValueError("a bigram names a class that does not exist")
        entries = np.zeros((len(pairs), 3), dtype=np.uint32)
        entries[:, :2] = pairs + 1
        self.pairs = Trie(entries.ravel())
        self.costs, self.backoffs, self.unigrams = costs, backoffs, unigrams


cdef inline float bigram_cost(Bigrams bigrams, int first, int second) noexcept nogil:
    cdef uint32_t[2] pair = [first + 1, second + 1]
    cdef int entry = bigrams.pairs.find(pair, 2)
    if entry == ABSENT:
        return bigrams.backoffs[first] + bigrams.unigrams[second]
    return bigrams.costs[entry]


cdef int insert_node(Lattice& lattice, Node node) except -1 nogil:
    """Add a node and keep the order. It is quick for a node that belongs near the end."""
    cdef size_t at = lattice.nodes.size()
    lattice.nodes.push_back(node)
    while at and lattice.nodes[at - 1].start > node.start:
        lattice.nodes[at] = lattice.nodes[at - 1]
        at -= 1
    lattice.nodes[at] = node
    return 0


cdef int rank_paths(Lattice& lattice, int count) except -1 nogil:
    """Find the `count` cheapest paths to each position, and return how many reach the end."""
    cdef int length = lattice.end - lattice.start, index, rank, at
    lattice.steps.assign(<size_t>(length + 1) * count, Step(INFINITY, ABSENT, 0))
    lattice.steps[0].cost = 0
    cdef Step* sources
    cdef Step* targets
    cdef double cost
    for index in range(<int>lattice.nodes.size()):
        sources = &lattice.steps[<size_t>(lattice.nodes[index].start - lattice.start) * count]
        targets = &lattice.steps[<size_t>(lattice.nodes[index].end - lattice.start) * count]
        for rank in range(count):
            cost = sources[rank].cost + lattice.nodes[index].cost
            at = count - 1
            if not cost < targets[at].cost:
                break
            while at and cost < targets[at - 1].cost:
                targets[at] = targets[at - 1]
                at -= 1
            targets[at] = Step(cost, index, rank)
    rank = 0
    while rank < count and lattice.steps[<size_t>length * count + rank].cost < INFINITY:
        rank += 1
    return rank


cdef inline void reverse(vector[int]& path) noexcept nogil:
    cdef size_t i, size = path.size()
    for i in range(size // 2):
        path[i], path[size - 1 - i] = path[size - 1 - i], path[i]


cdef int trace_path(Lattice& lattice, int count, int rank, vector[int]& path) except -1 nogil:
    """Fill `path` with the nodes of the path of this rank, after `rank_paths(lattice, count)`."""
    cdef Step step = lattice.steps[<size_t>(lattice.end - lattice.start) * count + rank]
    path.clear()
    while step.node != ABSENT:
        path.push_back(step.node)
        step = lattice.steps[
            <size_t>(lattice.nodes[step.node].start - lattice.start) * count + step.rank
        ]
    reverse(path)
    return 0


cdef int bigram_path(Lattice& lattice, Bigrams bigrams, vector[int]& path) except -1 nogil:
    """Fill `path` with the nodes of the cheapest path under bigram costs (E9 in Zhang et al.).

    The last class starts and ends every sentence.
    """
    cdef int count = lattice.nodes.size(), edge = bigrams.size - 1, index, before
    cdef Node node
    cdef Step best
    cdef double cost
    lattice.steps.resize(count)
    # The nodes that end at one position form a chain: `last` is its head, `links` the rest.
    lattice.links.resize(count)
    lattice.last.assign(lattice.end - lattice.start + 1, ABSENT)
    for index in range(count + 1):
        node = lattice.nodes[index] if index < count else Node(lattice.end, 0, edge, ABSENT, 0)
        best = Step(INFINITY, ABSENT, 0)
        if node.start == lattice.start:
            best.cost = bigram_cost(bigrams, edge, node.word_class)
        before = lattice.last[node.start - lattice.start]
        while before != ABSENT:
            cost = lattice.steps[before].cost
            if cost < best.cost:
                cost += bigram_cost(bigrams, lattice.nodes[before].word_class, node.word_class)
                if cost < best.cost:
                    best = Step(cost, before, 0)
            before = lattice.links[before]
        if index < count:
            lattice.steps[index] = Step(best.cost + node.cost, best.node, 0)
            lattice.links[index] = lattice.last[node.end - lattice.start]
            lattice.last[node.end - lattice.start] = index
    path.clear()
    while best.node != ABSENT:
        path.push_back(best.node)
        best = lattice.steps[best.node]
    reverse(path)
    return 0


cdef inline double log_add(double a, double b) noexcept nogil:
    if a == -INFINITY or b == -INFINITY:
        return max(a, b)
    return max(a, b) + log1p(exp(-fabs(a - b)))


cdef int node_probabilities(Lattice& lattice, vector[float]& result) except -1 nogil:
    """Fill `result` with each node's share of all paths, where a path weighs exp(-cost)."""
    cdef int length = lattice.end - lattice.start, count = lattice.nodes.size(), index
    cdef Node node
    lattice.forward.assign(length + 1, -INFINITY)
    lattice.backward.assign(length + 1, -INFINITY)
    cdef double* forward = lattice.forward.data()
    cdef double* backward = lattice.backward.data()
    cdef int start, end
    forward[0] = backward[length] = 0
    for node in lattice.nodes:
        start, end = node.start - lattice.start, node.end - lattice.start
        forward[end] = log_add(forward[end], forward[start] - node.cost)
    result.assign(count, 0)
    if forward[length] == -INFINITY:
        return 0
    for index in range(count - 1, -1, -1):
        node = lattice.nodes[index]
        start, end = node.start - lattice.start, node.end - lattice.start
        backward[start] = log_add(backward[start], backward[end] - node.cost)
        result[index] = min(1.0, exp(forward[start] - node.cost + backward[end] - forward[length]))
    return 0


cdef int fill(Lattice& lattice, nodes, int length, int classes) except -1:
    lattice.start, lattice.end = 0, length
    for index, (start, end, word_class, cost) in enumerate(nodes):
        if not (0 <= start < end <= length and 0 <= word_class < classes):
            raise ValueError(f"Node {index} lies outside the lattice or has an unknown class.")
        insert_node(lattice, Node(start, end, word_class, index, cost))
    return 0


def search_graph(const int[:, ::1] edges not None, const float[::1] costs not None):
    """Return the edges of the cheapest path, and each edge's share of all paths.

    Paths lead from vertex 0 to the last, and weigh exp(-cost). `edges` are `(source, target)` rows
    that lead forwards, ordered by source.
    """
    cdef Lattice lattice
    cdef vector[int] path
    cdef vector[float] shares
    cdef Py_ssize_t i
    sources, targets = np.asarray(edges).T
    if not (
        len(sources) == costs.shape[0] > 0
        and np.all(np.diff(sources, prepend=0) >= 0)
        and np.all(sources < targets)
    ):
        raise ValueError("The edges do not fit the costs, or do not lead forwards in order.")
    lattice.start, lattice.end = 0, targets.max()
    result = np.empty(costs.shape[0], dtype=np.float32)
    cdef float[::1] flat = result
    with nogil:
        for i in range(costs.shape[0]):
            lattice.nodes.push_back(Node(edges[i, 0], edges[i, 1], 0, ABSENT, costs[i]))
        rank_paths(lattice, 1)
        trace_path(lattice, 1, 0, path)
        node_probabilities(lattice, shares)
        for i in range(costs.shape[0]):
            flat[i] = shares[i]
    return path, result


def shortest_paths(nodes, unsigned int length, unsigned short count):
    """Return up to `count` paths from position 0 to `length`, the cheapest first.

    `nodes` are `(start, end, class, cost)` rows, and a path is a list of indices into them.
    """
    cdef Lattice lattice
    cdef vector[int] path
    fill(lattice, nodes, length, 2**31 - 1)
    paths = []
    for rank in range(rank_paths(lattice, count) if count else 0):
        trace_path(lattice, count, rank, path)
        paths.append([lattice.nodes[index].candidate for index in path])
    return paths


def best_bigram_path(nodes, unsigned int length, Bigrams bigrams not None):
    """Return the cheapest path from 0 to `length`, adding the bigram costs of its classes.

    `nodes` are `(start, end, class, cost)` rows, and the path is a list of indices into them.
    """
    cdef Lattice lattice
    cdef vector[int] path
    fill(lattice, nodes, length, bigrams.size)
    bigram_path(lattice, bigrams, path)
    return [lattice.nodes[index].candidate for index in path]


def probabilities(nodes, unsigned int length):
    """Return each node's share of all paths from 0 to `length`, where a path weighs exp(-cost).

    `nodes` are `(start, end, class, cost)` rows.
    """
    cdef Lattice lattice
    cdef vector[float] shares
    fill(lattice, nodes, length, 2**31 - 1)
    node_probabilities(lattice, shares)
    result = [0.0] * shares.size()
    for index in range(shares.size()):
        result[lattice.nodes[index].candidate] = shares[index]
    return result
