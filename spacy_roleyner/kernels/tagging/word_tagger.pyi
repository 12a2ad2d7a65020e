import numpy as np
from numpy.typing import NDArray

from ..text.units import Units
from .word_chain import WordChain

WINDOWS: dict[str, tuple[int, int]]

def word_keys(units: Units, tokens: NDArray[np.uint64]) -> list[tuple[list[int], bytes]]:
    """Each sentence's tokens without whitespace, and their keys with one more row each side."""

def tag_words(chain: WordChain, units: Units, tokens: NDArray[np.uint64]) -> NDArray[np.int32]:
    """Tokens are rows that begin with a first character and a length. Whitespace gets -1."""
