from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from .units import Units

def add_morphemes(
    units: Units, parse: Callable[[str], str]
) -> tuple[NDArray[np.uint64], list[str], dict[int, str], dict[int, str]]:
    """Give the units their morphemes, from MeCab's `parse`.

    It returns each one's first character and end, its tag, and by number the stems of those that
    are inflected and the classes of those that MeCab knows as names.
    """

def split_morphemes(units: Units) -> list[str]:
    """Each morpheme and each run of whitespace."""
