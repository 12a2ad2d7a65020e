from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

LENGTH: int
_Bags: TypeAlias = tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.float32]]

class Relatives:
    def __init__(
        self,
        vectors: NDArray[np.int8],
        rows: NDArray[np.int32],
        weights: NDArray[np.float32],
        bags: Sequence[_Bags],
    ) -> None:
        """`rows` and `weights` are by entry, and row 0 of `vectors` is for entries with none.

        Bags are starts, values and weights by synset: the entries of its synonyms, its definition,
        its examples and its contexts in a corpus, and then the synsets that it is linked to.
        """

    def synset_vectors(self) -> NDArray[np.float32]:
        """For each synset, the unit vector of its own words plus that of its neighbours' words."""
