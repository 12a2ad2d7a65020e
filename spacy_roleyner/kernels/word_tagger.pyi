import numpy as np
from numpy.typing import NDArray

from .linear import Linear
from .units import Units

WINDOWS: dict[str, tuple[int, int]]

def word_keys(units: Units, tokens: NDArray[np.uint64]) -> list[tuple[list[int], bytes]]:
    """Each sentence's tokens without whitespace, and their keys with one more row each side."""

class WordTagger:
    def __init__(self, linear: Linear, transitions: NDArray[np.float32]) -> None:
        """`transitions` are costs."""

    def tag(self, units: Units, tokens: NDArray[np.uint64]) -> NDArray[np.int32]:
        """Tokens are rows that begin with a first character and a length. Whitespace gets -1."""
