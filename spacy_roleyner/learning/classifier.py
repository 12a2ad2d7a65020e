"""A maximum-entropy classifier, which is learned as chains of tags that are one position long."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ..io.storage import get_array
from ..models import State
from .fitting import Recipe, get_windows, load_linear
from .tags import count_states, fit_tags


def fit_classifier(
    keys: NDArray[np.uint32],
    names: Sequence[str],
    golds: Sequence[int],
    classes: int,
    recipe: Recipe,
) -> State:
    """Train a classifier, and return the state that `Classifier` loads.

    `keys` has a row of hashed features for each example, and `names` names its columns. `golds`
    holds each example's class, as a number below `classes`.
    """
    edge = bytes(keys[0].nbytes)
    chains = ((edge + row.tobytes() + edge, [gold]) for row, gold in zip(keys, golds, strict=True))
    return fit_tags(chains, classes, dict.fromkeys(names, (0, 0)), recipe)


class Classifier:
    """A trained maximum-entropy classifier, loaded from the state that `fit_classifier` gave."""

    def __init__(self, state: State, classes: int) -> None:
        windows = get_windows(state)
        # The features that the columns of its keys must be
        self.features = tuple(windows)
        states = count_states(classes)
        steps = get_array(state, "transitions", np.float32, states + 1, states + 1)
        self._linear = load_linear(state, windows, states)
        self._bias = (steps[states, :classes] + steps[:classes, states]).astype(np.float64)
        if not (np.abs(self._bias) < 100).all():
            raise ValueError("a class has a bias out of range")

    def probabilities(self, keys: NDArray[np.uint32]) -> NDArray[np.float64]:
        """Return the probability of each class (columns) for each row of hashed features."""
        # Sums of 8-bit weights cannot overflow the exponential of a double.
        odds = np.exp(self._linear.scores(keys)[:, : len(self._bias)] + self._bias)
        return odds / odds.sum(axis=1, keepdims=True)
