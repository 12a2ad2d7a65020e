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
    def __init__(
        self,
        relatives: Relatives,
        sense_starts: NDArray[np.int32],
        traits: NDArray[np.int32],
        priors: NDArray[np.float32],
    ) -> None:
        """A sense's traits are its synset, parent, frames, lexicographer's file and flags."""

    def describe(
        self, terms: Terms, first: int, end: int
    ) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.float32], NDArray[np.uint32]]:
        """The term, sense, features and keys of each sense of each term that has several."""
