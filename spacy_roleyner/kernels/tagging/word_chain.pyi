import numpy as np
from numpy.typing import NDArray

from ..core.linear import Linear

class WordChain:
    def __init__(self, linear: Linear, transitions: NDArray[np.float32]) -> None:
        """`transitions` are costs."""
