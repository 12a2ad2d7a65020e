from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from ..core.automaton import Automaton
from ..core.trie import Trie
from ..text.units import Units

class Unlisted(IntEnum):
    """The classes of the words that patterns find, and no lexicon lists."""

    TIME = ...
    QUANTITY = ...
    STRING = ...
    OTHER = ...
    FIRST_NAME_CLASS = ...

class WordGraph:
    """A lexicon with unigram costs, which lays out the possible words of a sentence.

    A word's class is its entry in `trie`, or else `trie.size` plus an `Unlisted`, which
    `recognizers` picks. For each entry, `labels` has its entity label or -1, and `compounds`
    whether it is several words. `costs` has one unigram cost for each class.
    """
    @property
    def size(self) -> int: ...
    def __init__(
        self,
        trie: Trie,
        recognizers: Automaton,
        labels: NDArray[np.int8],
        compounds: NDArray[np.uint8],
        costs: NDArray[np.float32],
    ) -> None: ...
    def classify(self, spelling: str) -> int:
        """Return the class of a word, which is spelled as `Units.spell` spells it."""
    def segment(self, units: Units, without_label: int = -1) -> list[tuple[int, int, int]]:
        """Return the cheapest segmentation by unigram costs, as `(start, end, class)` in units.

        It avoids compounds, and the listed names whose label is `without_label`.
        """
