import numpy as np
from numpy.typing import NDArray

from ..text.units import Units
from .word_chain import WordChain

WINDOWS: dict[str, tuple[int, int]]

def word_keys(units: Units, tokens: NDArray[np.uint64]) -> list[tuple[list[int], bytes]]:
    """Return for training each sentence's token indices and the bytes of their feature keys.

    Rows of `tokens` begin with a start and a length, in characters. Whitespace is left out, and the
    keys have one more row at each end.
    """

def tag_words(chain: WordChain, units: Units, tokens: NDArray[np.uint64]) -> NDArray[np.int32]:
    """Return the number of each token's tag, or -1 for whitespace.

    Rows of `tokens` begin with a start and a length, in characters.
    """
