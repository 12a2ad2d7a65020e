"""A saved model finds its features by their names."""

import numpy as np
import pytest

from spacy_roleyner.io.storage import pack, unpack
from spacy_roleyner.learning.fitting import Features, load_linear
from spacy_roleyner.wsd.tables import WEIGHT_NAMES, load_weights

WINDOWS = {"word": (0, 0), "neighbour": (-2, 1), "pair": (0, 1)}
KEYS = np.random.default_rng(0).integers(1, 9, (50, 3), dtype=np.uint32)


@pytest.fixture
def state():
    features = Features(KEYS, WINDOWS, 4)
    weights = np.random.default_rng(1).normal(size=features.index.size).astype(np.float32)
    return unpack(pack(features.shrink(weights, 0.1, 3)))


def test_new_and_reordered_features_change_nothing(state):
    wanted = load_linear(state, WINDOWS, 4).scores(KEYS)
    later = {"pair": (0, 0), "new": (-1, 1), "word": (0, 0), "neighbour": (-2, 2)}
    keys = np.ascontiguousarray(KEYS[:, [2, 0, 0, 1]])
    assert wanted.any()
    assert np.array_equal(load_linear(state, later, 4).scores(keys), wanted)


def test_a_feature_of_a_later_release_is_named(state):
    with pytest.raises(ValueError, match=r"feature 'pair'.*upgrade"):
        load_linear(state, {"word": (0, 0), "neighbour": (-2, 1)}, 4)


def test_the_sense_weights_go_by_name_too():
    state = {"weight_names": ["collocations", "prior1"], "weights": np.float32([[2, 3]])}
    weights = dict(zip(WEIGHT_NAMES, load_weights(state)[0], strict=True))
    assert {name: one for name, one in weights.items() if one} == {"prior1": 3, "collocations": 2}
