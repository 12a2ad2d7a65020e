from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from ..text.units import Units

class Field(IntEnum):
    """The first bit of each field of a lexicon's entry."""

    COST = ...
    LISTED_COUNT = ...
    SEEN_COUNT = ...
    LISTED_TAG = ...
    LISTS = ...
    NAME_SHARE = ...
    NAME_LABEL = ...

class Evidence:
    """The base of the feature extractors, which give each unit of a text a row of hashed keys.

    `windows` maps each column's name to the first and last relative position that it scores.
    """
    @property
    def windows(self) -> dict[str, tuple[int, int]]:
        """Each column's name, and the first and last relative position that it scores."""

    def keys(self, units: Units) -> NDArray[np.uint32]:
        """Return a row of keys for each unit, and one more at both ends of each sentence."""
