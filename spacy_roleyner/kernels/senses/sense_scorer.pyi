import numpy as np
from numpy.typing import NDArray

from ..core.linear import Linear
from .sense_features import SenseFeatures, Terms

class SenseScorer:
    """Chooses senses by a weighted sum of the features that `source` computes.

    Each part of speech has a row of `weights`: those of the features, then that of `linear`'s score
    for the collocations, and then that of the evidence at the word's other mentions.
    """
    def __init__(
        self, source: SenseFeatures, weights: NDArray[np.float32], linear: Linear
    ) -> None: ...
    def choose(
        self,
        terms: Terms,
        first: int,
        end: int,
        weighed: list[tuple[int, int, int, float]] | None = None,
    ) -> list[tuple[int, int, int]]:
        """Return `(term, sense, relative)` for each term that WordNet has.

        The terms from `first` to before `end` are read as one discourse. The relative is the entry
        that speaks most for the sense. If `weighed` is a list, every sense that was scored is added
        to it likewise, with its score as a fourth item.
        """
