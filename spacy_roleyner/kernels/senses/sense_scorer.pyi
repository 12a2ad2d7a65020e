import numpy as np
from numpy.typing import NDArray

from ..core.linear import Linear
from .sense_features import SenseFeatures, Terms

class SenseScorer:
    def __init__(self, source: SenseFeatures, weights: NDArray[np.float32], linear: Linear) -> None:
        """Each part of speech has a row of weights.

        They are those of the features, then of `linear`'s score, and then of the evidence at the
        word's other mentions.
        """

    def choose(
        self,
        terms: Terms,
        first: int,
        end: int,
        weighed: list[tuple[int, int, int, float]] | None = None,
    ) -> list[tuple[int, int, int]]:
        """Each term that WordNet has, its sense, and the entry of the relative that decided.

        Every sense that was scored is added to `weighed` likewise, with its score.
        """
