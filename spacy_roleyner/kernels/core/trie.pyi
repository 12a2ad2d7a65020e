from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

def code_points(text: str) -> NDArray[np.uint32]:
    """Return the code point of each character as an array, lone surrogates included."""

class Trie:
    """A fixed map from runs of symbols to integers, which can find all its entries in a text.

    `entries` are runs of symbols, each ended by a 0. An entry's value is its number, unless
    `values` gives one. A negative value leaves the entry out.
    """
    @property
    def size(self) -> int: ...
    def __init__(
        self, entries: NDArray[np.uint32], values: NDArray[np.int32] | None = None
    ) -> None: ...
    @staticmethod
    def from_words(words: Iterable[str]) -> Trie:
        """Build a trie in which each word's value is its position among `words`."""
    def matches(self, text: str) -> list[tuple[int, int, int]]:
        """Return `(start, end, value)` for every entry in the text, ordered by start and end."""
