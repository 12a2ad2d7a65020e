import numpy as np
import pytest

from spacy_roleyner.kernels.core.linear import FeatureIndex, Linear
from spacy_roleyner.learning.fitting import (
    Chains,
    Features,
    Recipe,
    fit_calibration,
    fit_chains,
    load_linear,
)

WINDOWS = [(0, 0), (-2, 1), (1, 2)]


@pytest.mark.parametrize("width", [1, 4, 16, 44])
def test_scores_are_sums_of_the_weights_in_each_window(width):
    random = np.random.default_rng(width)
    vocabulary = np.arange(1, 30, dtype=np.uint32)
    index = FeatureIndex([vocabulary] * 3, WINDOWS, width)
    weights = random.integers(-127, 128, index.size, dtype=np.int8)
    keys = random.integers(0, 40, (25, 3), dtype=np.uint32)

    expected, start = np.zeros((len(keys), width)), 0
    for column, (first, last) in enumerate(WINDOWS):
        size = len(vocabulary) * (last - first + 1) * width
        blocks = weights[start : start + size].reshape(len(vocabulary), -1, width)
        start += size
        for position, key in enumerate(keys[:, column]):
            for row, target in enumerate(range(position + first, position + last + 1)):
                if key in vocabulary and 0 <= target < len(keys):
                    expected[target] += blocks[key - 1, row]
    assert np.array_equal(Linear(index, weights, 0.5).scores(keys), expected / 2)


def test_weights_must_fit_the_index():
    index = FeatureIndex([np.uint32([5])], [(0, 0)], 4)
    with pytest.raises(ValueError, match="do not fit"):
        Linear(index, np.zeros(3, np.int8), 1)


def test_the_learner_finds_the_column_that_decides():
    keys = np.random.default_rng(0).integers(1, 5, (1000, 2), dtype=np.uint32)
    windows = {"noise": (0, 0), "clue": (0, 1)}
    golds = np.roll(keys[:, 1] - 1, 1).astype(np.int16)
    spans = np.int32([(start + 1, start + 9) for start in range(0, 1000, 10)])
    chains = Chains(keys, spans, golds, np.eye(4, dtype=np.uint8), np.zeros((5, 5), np.float32))
    recipe = Recipe(epochs=5, seed=0, rate=0.2, dropout=0.1, margin=1, smallest=0.1)
    state = fit_chains(Features(keys, windows, 4), chains, recipe, 2)
    assert np.array_equal(load_linear(state, windows, 4).scores(keys).argmax(axis=1)[1:], golds[1:])


def test_calibration_recovers_the_true_line():
    random = np.random.default_rng(0)
    log_odds = random.normal(0, 4, 20_000)
    right = random.random(len(log_odds)) < 1 / (1 + np.exp(-0.5 * log_odds + 1))
    assert fit_calibration([(x, 1) for x in log_odds], right, 2) == pytest.approx(
        [0.5, -1], abs=0.06
    )
