from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

class FeatureIndex:
    """Hash tables that find the block of weights that belongs to each feature key.

    Each column has a vocabulary of ascending keys, and a window: the first and last relative
    position that they score. A position has `width` scores. Blocks lie in the order of the keys,
    and the key 0 means no feature.
    """
    @property
    def columns(self) -> int: ...
    @property
    def width(self) -> int: ...
    @property
    def size(self) -> int: ...
    def __init__(
        self,
        vocabularies: Sequence[NDArray[np.uint32]],
        windows: Sequence[tuple[int, int]],
        width: int,
    ) -> None: ...

class Linear:
    """A trained linear model with 8-bit weights, laid out as `index` says.

    A weight's real value is its integer times `scale`.
    """
    @property
    def index(self) -> FeatureIndex: ...
    @property
    def scale(self) -> float: ...
    def __init__(self, index: FeatureIndex, weights: NDArray[np.int8], scale: float) -> None: ...
    def scores(self, keys: NDArray[np.uint32]) -> NDArray[np.float32]:
        """Return `index.width` scores for each row of keys. The rows are read as one sequence."""

class Learner:
    """The full-precision weights of a linear model while AdaGrad trains them.

    They start at zero. `rate` is the learning rate, and `dropout` the chance that a feature is left
    out of a step.
    """
    @property
    def index(self) -> FeatureIndex: ...
    @property
    def weights(self) -> NDArray[np.float32]: ...
    def __init__(self, index: FeatureIndex, rate: float, dropout: float, seed: int) -> None: ...

def combine(facts: NDArray[np.uint32], templates: NDArray[np.uint8]) -> NDArray[np.uint32]:
    """Return a hashed key for each row of `facts` and each template. No key is 0.

    A template is a row of `templates`, which lists the columns of `facts` to hash together.
    """
