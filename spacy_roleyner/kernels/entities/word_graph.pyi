from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from ..core.automaton import Automaton
from ..core.trie import Trie
from ..text.units import Units

class Unlisted(IntEnum):
    TIME = ...
    QUANTITY = ...
    STRING = ...
    OTHER = ...
    FIRST_NAME_CLASS = ...

class WordGraph:
    @property
    def size(self) -> int: ...
    def __init__(
        self,
        trie: Trie,
        recognizers: Automaton,
        labels: NDArray[np.int8],
        compounds: NDArray[np.uint8],
        costs: NDArray[np.float32],
    ) -> None:
        """A word's class is its entry in `trie`, or else `trie.size` plus an `Unlisted`.

        `labels` is -1 for a word that is no name. `costs` has one unigram cost a class.
        """

    def classify(self, spelling: str) -> int: ...
    def segment(self, units: Units, without_label: int = -1) -> list[tuple[int, int, int]]:
        """The shortest path as `(start, end, class)`, avoiding the listed names of one label."""
