from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import NDArray

from .units import Units

def add_morphemes(
    units: Units, parse: Callable[[str], str]
) -> tuple[list[str], dict[int, str], dict[int, str]]:
    """Give the units their morphemes, from MeCab's `parse`.

    It returns each one's tag, and by number the stems of those that are inflected and the classes
    of those that MeCab knows as names.
    """

def morpheme_offsets(units: Units) -> NDArray[np.uint64]:
    """Each morpheme's first character and its end."""

def morpheme_tokens(
    units: Units,
    tags: list[str],
    stems: dict[int, str],
    word_ids: Mapping[str, int],
    tag_ids: Mapping[str, tuple[int, int]],
) -> tuple[list[int], list[bool], NDArray[np.uint64]]:
    """The words and spaces of a Doc, and its rows of TAG, POS and LEMMA.

    `tag_ids` gives the first two for each tag.
    """
