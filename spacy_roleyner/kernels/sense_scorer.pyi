import numpy as np
from numpy.typing import NDArray

from ..wsd.terms import Terms
from .linear import Linear
from .relatives import Relatives

# Where the priors and the features end, and where the cosines and the mentions start
LAYOUT: dict[str, int]

class SenseScorer:
    def __init__(
        self,
        relatives: Relatives,
        sense_starts: NDArray[np.int32],
        traits: NDArray[np.int32],
        priors: NDArray[np.float32],
        weights: NDArray[np.float32],
        linear: Linear,
    ) -> None:
        """A sense's traits are its synset, parent, frames, lexicographer's file and flags.

        Each part of speech has a row of weights: those of the features, then of `linear`'s score,
        and then of the evidence at the word's other mentions.
        """

    def describe(
        self, terms: Terms, first: int, end: int
    ) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.float32], NDArray[np.uint32]]:
        """The term, sense, features and keys of each sense of each term that has several."""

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
