import numpy as np
from numpy.typing import NDArray

from ..core.linear import Linear

class WordChain:
    """A tagger that finds the best sequence of tags for the feature keys of a sentence.

    `linear` scores each word's tags. `transitions` are costs, whose last row and column start and
    end the sentence.
    """
    def __init__(self, linear: Linear, transitions: NDArray[np.float32]) -> None: ...
