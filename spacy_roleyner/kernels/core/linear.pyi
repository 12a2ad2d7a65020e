from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

class FeatureIndex:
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
    ) -> None:
        """Each column has its keys, and the first and last relative position that they score.

        Blocks of weights lie in the order of the keys. Those ascend, and 0 means no feature.
        """

class Linear:
    @property
    def index(self) -> FeatureIndex: ...
    @property
    def scale(self) -> float: ...
    def __init__(self, index: FeatureIndex, weights: NDArray[np.int8], scale: float) -> None: ...
    def scores(self, keys: NDArray[np.uint32]) -> NDArray[np.float32]: ...

class Learner:
    @property
    def index(self) -> FeatureIndex: ...
    @property
    def weights(self) -> NDArray[np.float32]: ...
    def __init__(self, index: FeatureIndex, rate: float, dropout: float, seed: int) -> None: ...

def combine(facts: NDArray[np.uint32], templates: NDArray[np.uint8]) -> NDArray[np.uint32]:
    """A key for each row of facts and each template, which lists the columns to hash together."""
