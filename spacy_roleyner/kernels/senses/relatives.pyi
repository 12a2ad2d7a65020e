from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

LENGTH: int
_Bags: TypeAlias = tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.float32]]

class Relatives:
    """The words that are related to each WordNet synset, and the sums of their vectors.

    `rows` and `weights` give each entry its row of `vectors` and its weight. Row 0 is for entries
    with no vector. Each of `bags` is starts, values and weights by synset: the entries of its
    synonyms, its definition, its examples and its contexts in a corpus, and then the synsets that
    it is linked to.
    """
    def __init__(
        self,
        vectors: NDArray[np.int8],
        rows: NDArray[np.int32],
        weights: NDArray[np.float32],
        bags: Sequence[_Bags],
    ) -> None: ...
    def synset_vectors(self) -> NDArray[np.float32]:
        """Return for each synset the unit vector of its own words plus that of its neighbours'."""
