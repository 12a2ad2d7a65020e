from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from ..core.linear import Linear
from .evidence import Evidence

class Place(IntEnum):
    """Where a unit lies in a word or a name. `PLACES` counts the places."""

    FIRST = ...
    MIDDLE = ...
    LAST = ...
    ALONE = ...
    PLACES = ...

class SpanChain:
    """A conditional random field that gives the probability of each span as a word or a name.

    `linear` scores the states from the keys that `evidence` extracts, and `transitions` are log
    weights. Without `knows_words`, every unit outside a name is a word by itself.
    """
    def __init__(
        self,
        evidence: Evidence,
        linear: Linear,
        transitions: NDArray[np.float32],
        knows_words: bool,
    ) -> None: ...
