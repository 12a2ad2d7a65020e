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
    ANY_NUMBER = ...
    MOSTLY_ONE = ...
    ALWAYS_ONE = ...

class LearnedLattice(Decider):
    def __init__(
        self,
        labels: Iterable[str],
        segmenter: SpanChain,
        linear: Linear,
        wordings: NDArray[np.uint8],
    ) -> None: ...
    def regions(
        self, units: Units, rows: Iterable[Sequence[Any]]
    ) -> list[tuple[list[tuple[int, int, str | None, float]], bytes]]:
        """For training: each stretch with a choice, as its nodes and their keys."""
