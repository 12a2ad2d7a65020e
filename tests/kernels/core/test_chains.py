"""Viterbi and forward-backward, against every path."""

from itertools import pairwise, product

import numpy as np
import pytest

from spacy_roleyner.kernels.core.chain import state_probabilities
from spacy_roleyner.kernels.core.viterbi import best_states


def all_paths(emissions, transitions):
    length, states = emissions.shape
    return {
        path: emissions[range(length), path].sum()
        + sum(transitions[step] for step in pairwise([states, *path, states]))
        for path in product(range(states), repeat=length)
    }


def random_chain(seed, states, longest):
    random = np.random.default_rng(seed)
    shapes = (random.integers(1, longest + 1), states), (states + 1, states + 1)
    return [random.normal(size=shape).astype(np.float32) for shape in shapes]


@pytest.mark.parametrize("seed", range(20))
def test_viterbi_finds_the_cheapest_path(seed):
    emissions, transitions = random_chain(seed, seed % 4 + 1, 5)
    costs = all_paths(emissions, transitions)
    assert tuple(best_states(emissions, transitions)) == min(costs, key=costs.get)


@pytest.mark.parametrize("cost", [np.inf, np.nan])
def test_viterbi_gives_valid_states_for_any_costs(cost):
    path = best_states(np.full((4, 3), cost, np.float32), np.zeros((4, 4), np.float32))
    assert set(path) <= {0, 1, 2}


def test_viterbi_refuses_transitions_of_another_size():
    with pytest.raises(ValueError, match="4 by 4"):
        best_states(np.zeros((2, 3), np.float32), np.zeros((3, 3), np.float32))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("states", [4, 8, 16])
def test_state_probabilities_sum_over_all_paths(seed, states):
    scores, transitions = random_chain(seed, states, 3)
    transitions[0, 1] = -np.inf
    expected = np.zeros(scores.shape)
    for path, score in all_paths(scores, transitions).items():
        expected[range(len(path)), path] += np.exp(score)
    found = state_probabilities(scores, transitions)
    assert found == pytest.approx(expected / expected[0].sum(), abs=1e-5)


def test_a_chain_with_no_path_has_no_probabilities():
    forbidden = np.full((5, 5), -np.inf, np.float32)
    assert state_probabilities(np.zeros((2, 4), np.float32), forbidden) is None
