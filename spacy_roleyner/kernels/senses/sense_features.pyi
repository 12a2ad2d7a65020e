from typing import Any, Protocol, type_check_only

import numpy as np
from numpy.typing import NDArray

from .relatives import Relatives

# Where the priors and the features end, and where the cosines and the mentions start
LAYOUT: dict[str, int]
NAMES: list[str]

@type_check_only
class Terms(Protocol):
    """As `wsd.terms` makes them."""

    @property
    def text(self) -> Any: ...
    @property
    def starts(self) -> NDArray[np.int32]: ...
    @property
    def entries(self) -> NDArray[np.int32]: ...
    @property
    def parts(self) -> NDArray[np.uint8]: ...

class SenseFeatures:
    """Computes the features of each sense of the terms (words and multiwords) of a text.

    `sense_starts` gives each entry's first sense, and then the number of senses. A sense's row of
    `traits` is its synset, parent, frames, lexicographer's file and flags, and its row of `priors`
    holds the features that need no context.
    """
    def __init__(
        self,
        relatives: Relatives,
        sense_starts: NDArray[np.int32],
        traits: NDArray[np.int32],
        priors: NDArray[np.float32],
    ) -> None: ...
    def describe(
        self, terms: Terms, first: int, end: int
    ) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.float32], NDArray[np.uint32]]:
        """Return four arrays, with a row for each sense of each term that has several.

        They hold the term's index, the sense, its real-valued features and its hashed keys. The
        terms from `first` to before `end` are read as one discourse.
        """
