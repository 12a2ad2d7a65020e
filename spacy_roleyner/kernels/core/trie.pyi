from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

def code_points(text: str) -> NDArray[np.uint32]: ...

class Trie:
    @property
    def size(self) -> int: ...
    def __init__(
        self, entries: NDArray[np.uint32], values: NDArray[np.int32] | None = None
    ) -> None:
        """`entries` are runs of symbols, each ended by a 0.

        An entry's value is its number, unless `values` gives one. A negative one leaves it out.
        """

    @staticmethod
    def from_words(words: Iterable[str]) -> Trie: ...
    def matches(self, text: str) -> list[tuple[int, int, int]]:
        """Every `(start, end, entry)` in the text, ordered by start and end."""
