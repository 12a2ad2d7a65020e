"""Tells transliterated names from Chinese ones, which the corpus does not mark.

Chinese names of persons are short, so one of five or more characters is almost surely foreign. A
character's foreignness is the log of how much likelier it is in those than in other names. A name
is transliterated when the sum over its characters is positive.
"""

import numpy as np
from numpy.typing import NDArray

from ...kernels.core.trie import code_points
from ...models import PERSON_LABELS, PLACE_LABELS
from .lexicon import NameCorpus

_SURELY_FOREIGN = 5
_PLANE = 0x10000
_SMOOTHING = 0.2


def count_foreignness(corpus: NameCorpus) -> NDArray[np.float32]:
    """Return the foreignness of each code point of the Basic Multilingual Plane.

    That is the log of how much likelier it is in the corpus's foreign names than in the others.
    """
    persons, places = (
        {name for i, label in enumerate(corpus.labels) if label in kind for name in corpus.names(i)}
        for kind in (PERSON_LABELS, PLACE_LABELS)
    )
    foreign = {name for name in persons if len(name) >= _SURELY_FOREIGN}
    others = (persons | places) - foreign
    # The second round takes the foreign names that the first one found out of `others`.
    for _ in range(2):
        counts = [
            np.bincount(code_points("".join(names)), minlength=_PLANE)[:_PLANE]
            for names in (foreign, others)
        ]
        seen = counts[0] + counts[1] > 0
        shares = [(one + _SMOOTHING) / (one.sum() + _SMOOTHING * seen.sum() + 1) for one in counts]
        foreignness = np.where(seen & bool(foreign), np.log(shares[0] / shares[1]), 0)
        foreignness = foreignness.astype(np.float32)
        found = {name for name in others if is_transliterated(name, foreignness)}
        foreign, others = foreign | found, others - found
    return foreignness


def is_transliterated(name: str, foreignness: NDArray[np.float32]) -> bool:
    """Return whether the foreignness of a name's characters sums to more than zero."""
    return bool(sum(foreignness[ord(symbol)] for symbol in name if ord(symbol) < _PLANE) > 0)
