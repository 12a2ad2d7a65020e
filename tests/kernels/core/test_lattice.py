import math
import random
from itertools import pairwise

import numpy as np
import pytest

from spacy_roleyner.kernels.core.lattice import (
    Bigrams,
    best_bigram_path,
    probabilities,
    search_graph,
    shortest_paths,
)

LENGTH, CLASSES = 6, 4


@pytest.fixture(params=range(15))
def nodes(request):
    rng = random.Random(request.param)
    spans = [(i, i + 1) for i in range(LENGTH)]
    spans += [sorted(rng.sample(range(LENGTH + 1), 2)) for _ in range(8)]
    rng.shuffle(spans)
    return [(*span, rng.randrange(CLASSES - 1), rng.uniform(0, 3)) for span in spans]


def all_paths(nodes, start=0):
    if start == LENGTH:
        return [[]]
    firsts = [i for i, node in enumerate(nodes) if node[0] == start]
    return [[i, *rest] for i in firsts for rest in all_paths(nodes, nodes[i][1])]


def cost(nodes, path):
    return sum(nodes[i][3] for i in path)


def test_n_shortest_paths(nodes):
    ranked = sorted(all_paths(nodes), key=lambda path: cost(nodes, path))
    assert shortest_paths(nodes, LENGTH, 5) == ranked[:5]


def test_node_probabilities(nodes):
    weights = [(path, math.exp(-cost(nodes, path))) for path in all_paths(nodes)]
    total = sum(weight for _, weight in weights)
    expected = [sum(w for path, w in weights if i in path) / total for i in range(len(nodes))]
    assert probabilities(nodes, LENGTH) == pytest.approx(expected, abs=1e-5)


def test_bigram_path(nodes):
    seen = {(0, 1): 0.1, (1, 1): 4.0, (3, 2): 0.2, (2, 3): 0.3}
    backoffs, unigrams = np.float32([1, 0.5, 2, 1.5]), np.float32([0.7, 1.1, 2.3, 0.4])
    bigrams = Bigrams(np.int32([*seen]), np.float32([*seen.values()]), backoffs, unigrams)

    def full_cost(path):
        classes = [CLASSES - 1, *(nodes[i][2] for i in path), CLASSES - 1]
        steps = [seen.get((a, b), backoffs[a] + unigrams[b]) for a, b in pairwise(classes)]
        return cost(nodes, path) + sum(steps)

    assert best_bigram_path(nodes, LENGTH, bigrams) == min(all_paths(nodes), key=full_cost)


def test_a_graph_given_as_arrays(nodes):
    nodes = sorted(nodes)
    path, shares = search_graph(np.int32([n[:2] for n in nodes]), np.float32([n[3] for n in nodes]))
    assert path == min(all_paths(nodes), key=lambda path: cost(nodes, path))
    assert shares == pytest.approx(probabilities(nodes, LENGTH))


def test_a_lattice_with_a_gap_has_no_path():
    assert shortest_paths([(0, 1, 0, 1.0), (2, 3, 0, 1.0)], 3, 2) == []


def test_a_node_outside_the_lattice_is_refused():
    with pytest.raises(ValueError, match="outside"):
        shortest_paths([(0, 9, 0, 1.0)], 3, 1)
