from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ..core.lattice import Bigrams
from .candidates import Decider
from .word_graph import WordGraph

class ClassLattice(Decider):
    """Chooses words and names by the cheapest path under a bigram model of their classes.

    After the graph's classes, each label has a native and a transliterated one. A name is
    transliterated when its symbols' `foreignness` sums to more than 0. `compound_labels` marks the
    labels whose names are cut into several words.
    """
    def __init__(
        self,
        labels: Iterable[str],
        graph: WordGraph,
        bigrams: Bigrams,
        compound_labels: NDArray[np.uint8],
        foreignness: NDArray[np.float32],
    ) -> None: ...
