from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.linear import Linear
from ..text.units import Units
from .candidates import Decider
from .span_chain import SpanChain

WINDOWS: dict[str, tuple[int, int]]

class Wording(IntEnum):
    """How many words the entities of a label have."""

    ANY_NUMBER = ...
    MOSTLY_ONE = ...
    ALWAYS_ONE = ...

class LearnedLattice(Decider):
    """Chooses words and names by the cheapest path through a lattice with learned costs.

    `segmenter` proposes the words, and `linear` corrects each node's cost. `wordings` holds a
    `Wording` for each label. Candidates with other labels are kept if they are likely and fit.
    """
    def __init__(
        self,
        labels: Iterable[str],
        segmenter: SpanChain,
        linear: Linear,
        wordings: NDArray[np.uint8],
    ) -> None: ...
    def knows(self, word: Units) -> bool:
        """Return whether the training corpus or a list of words has this one."""
    def regions(
        self, units: Units, rows: Iterable[Sequence[Any]]
    ) -> list[tuple[list[tuple[int, int, str | None, float]], bytes]]:
        """Return for training each stretch where nodes compete, as its nodes and their keys.

        `rows` are the candidates, as `decide` takes them. A node is `(start, end, label, cost)` in
        units, where a word has the label None. The keys are the bytes of a row for each node.
        """
