from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import NDArray

from .units import Units

def add_morphemes(
    units: Units, parse: Callable[[str], str]
) -> tuple[list[str], dict[int, str], dict[int, str]]:
    """Run MeCab's `parse` on each sentence, and store the morphemes in `units`.

    Return each morpheme's tag, and two dicts by morpheme number: the stems of those that are
    inflected, and the classes of those that MeCab has one for, such as names.
    """

def morpheme_offsets(units: Units) -> NDArray[np.uint64]:
    """Return a row for each morpheme, with its start and its end in characters."""

def morpheme_tokens(
    units: Units,
    tags: list[str],
    stems: dict[int, str],
    word_ids: Mapping[str, int],
    tag_ids: Mapping[str, tuple[int, int]],
) -> tuple[list[int], list[bool], NDArray[np.uint64]]:
    """Return the word ids and spaces of a Doc of morphemes, and its rows of TAG, POS and LEMMA.

    `tags` and `stems` come from `add_morphemes`. `word_ids` gives a string's id, and `tag_ids` the
    TAG and POS of each tag, including "_SP" for whitespace.
    """
